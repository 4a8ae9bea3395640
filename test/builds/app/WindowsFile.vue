<template>
  <div>
    <p v-can:review>windows</p>
    <p v-cannot>no windows</p>
  </div>
</template>
