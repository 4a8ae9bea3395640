<script setup lang="ts">
import DemoCard from './DemoCard.vue'
import { demos } from './demos'
import rules from './rules.ts?raw'
</script>

<template>
  <h1>Modifiers</h1>
  <p class="lead">
    Each result stands next to the markup that makes it, and follows the sample user. <code>note</code> is the
    author's; <code>notes</code> holds that one and the editor's. The buttons do nothing.
  </p>
  <details>
    <summary>The rules behind this page</summary>
    <pre><code>{{ rules }}</code></pre>
  </details>
  <DemoCard v-for="demo in demos" :key="demo.name" :demo="demo" />
</template>

<style scoped>
summary {
  width: fit-content;
  color: var(--accent);
  cursor: pointer;
}
pre {
  padding: 1rem;
  border-radius: 0.5rem;
  background: var(--inset);
  white-space: pre-wrap;
  overflow-wrap: anywhere;
}
</style>
