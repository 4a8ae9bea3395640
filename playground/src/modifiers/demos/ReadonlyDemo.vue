<script setup lang="ts">
import { note } from '../notes'
</script>

<template>
  <label>
    Title
    <input v-can:edit.readonly="note" :value="note.title" />
  </label>
</template>
