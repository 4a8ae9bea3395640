<script setup lang="ts">
import { note } from '../notes'
</script>

<template>
  <p>You may {{ $can('edit', note) ? 'edit' : 'only read' }} this.</p>
</template>
