<template>
  <div><slot v-can:review /></div>
</template>
