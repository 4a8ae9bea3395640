<template>
  <button v-can:review.global>Review</button>
</template>
