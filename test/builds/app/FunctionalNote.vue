<template>
  <div>
    <p v-can:review>functional</p>
    <p v-cannot>no functional</p>
  </div>
</template>
