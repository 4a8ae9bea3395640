<script setup lang="ts">
import DemoCard from '../modifiers/DemoCard.vue'
import { demos } from '../modifiers/demos'
import rules from '../modifiers/rules.ts?raw'
import AccountSwitch from '../session/AccountSwitch.vue'
</script>

<template>
  <h1>Modifiers</h1>
  <p class="lead">
    Each result stands next to the markup that makes it, and follows the sample account. <code>note</code> is
    the viewer's; <code>notes</code> holds that one and the editor's. The buttons do nothing.
  </p>
  <details>
    <summary>The rules behind this page</summary>
    <pre><code>{{ rules }}</code></pre>
  </details>
  <AccountSwitch class="switch" />
  <DemoCard v-for="demo in demos" :key="demo.name" :demo="demo" />
</template>

<style scoped>
summary {
  width: fit-content;
  color: var(--accent);
  cursor: pointer;
}
.switch {
  position: sticky;
  top: 0;
  display: flex;
  padding-block: 0.75rem;
  background: var(--page);
}
</style>
