<template>
  <button v-role:admin>Settings</button>
  <button v-role="['author', 'editor']">My desk</button>
</template>
