<template>
  <button v-role:admin>Settings</button>
  <button v-role="['viewer', 'editor']">My desk</button>
</template>
