<script setup lang="ts">
import { notes } from '../notes'
</script>

<template>
  <button v-can:edit.some="notes">Edit a note</button>
</template>
