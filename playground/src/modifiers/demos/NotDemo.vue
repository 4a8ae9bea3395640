<script setup lang="ts">
import { note } from '../notes'
</script>

<template>
  <p v-can:delete.not="note">Ask an admin to delete this.</p>
</template>
