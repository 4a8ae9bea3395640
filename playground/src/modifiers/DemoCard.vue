<script setup lang="ts">
import type { Demo } from './demos'

defineProps<{ demo: Demo }>()
</script>

<template>
  <section class="demo card" :aria-label="demo.name">
    <div>
      <h2>
        <code>{{ demo.name }}</code>
      </h2>
      <p class="about">{{ demo.about }}</p>
      <div class="result">
        <component :is="demo.component" />
      </div>
    </div>
    <pre><code>{{ demo.markup }}</code></pre>
  </section>
</template>

<style scoped>
.demo {
  display: grid;
  grid-template-columns: minmax(0, 2fr) minmax(0, 3fr);
  gap: 0.75rem 1.5rem;
}
h2 {
  color: var(--accent);
}
.about {
  margin: 0 0 0.5rem;
  color: var(--muted);
  font-size: 0.875rem;
}
.result {
  display: flex;
  flex-wrap: wrap;
  align-items: center;
  gap: 0.5rem;
  min-height: 2.5rem;
}
.result :deep(p) {
  margin: 0;
}
.result:not(:has(*))::before {
  content: 'Nothing is shown to this user.';
  color: var(--muted);
  font-style: italic;
}
pre {
  margin: 0;
}
.result :deep(:is(button, input)) {
  max-width: 100%;
  padding: 0.35rem 0.8rem;
  border: 1px solid var(--muted);
  border-radius: 0.3rem;
  background: var(--surface);
  color: inherit;
  font: inherit;
}
.result :deep(:is(:disabled, [readonly])) {
  border-style: dashed;
  opacity: 0.55;
}
@media (max-width: 48rem) {
  .demo {
    grid-template-columns: minmax(0, 1fr);
  }
}
</style>
