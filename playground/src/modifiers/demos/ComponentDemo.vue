<script setup lang="ts">
import { note } from '../notes'
</script>

<template>
  <VAccess can="delete" :subject="note">
    <button>Delete</button>
    <template #denied="{ reason }">
      <p>{{ reason }}</p>
    </template>
  </VAccess>
</template>
