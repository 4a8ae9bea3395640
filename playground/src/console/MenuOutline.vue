<script setup lang="ts">
import type { MenuItem } from '@vcan/vue/routes'

defineProps<{ items: MenuItem[] }>()
</script>

<template>
  <ul>
    <li v-for="{ title, path, children } in items" :key="path">
      <span>{{ title }}</span>
      <MenuOutline v-if="children.length" :items="children" />
    </li>
  </ul>
</template>

<style scoped>
ul {
  margin: 0;
  padding-left: 1.1rem;
  font-size: 0.875rem;
}
</style>
