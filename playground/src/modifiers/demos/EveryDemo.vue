<script setup lang="ts">
import { notes } from '../notes'
</script>

<template>
  <button v-can:edit.every="notes">Edit all notes</button>
</template>
