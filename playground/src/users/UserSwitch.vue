<script setup lang="ts">
import { choices, useUserStore } from './store'

const store = useUserStore()
</script>

<template>
  <div class="switch" role="radiogroup" aria-labelledby="switch-name">
    <span id="switch-name">Sample user</span>
    <div class="choices">
      <label v-for="choice in choices" :key="choice">
        <input v-model="store.choice" type="radio" name="user" :value="choice" />
        {{ choice }}
      </label>
    </div>
  </div>
</template>

<style scoped>
.switch {
  display: flex;
  align-items: center;
  gap: 0.75rem;
  color: var(--muted);
  font-size: 0.875rem;
}
.choices {
  display: flex;
  flex: 1;
  padding: 0.2rem;
  border-radius: 0.6rem;
  background: var(--inset);
}
label {
  position: relative;
  flex: 1;
  padding: 0.4rem 0.8rem;
  border-radius: 0.4rem;
  color: var(--text);
  text-align: center;
  text-transform: capitalize;
}
label:has(:checked) {
  background: var(--accent);
  color: var(--on-accent);
}
label:has(:focus-visible) {
  outline: 2px solid var(--accent);
  outline-offset: 2px;
}
input {
  position: absolute;
  inset: 0;
  width: 100%;
  height: 100%;
  margin: 0;
  opacity: 0;
  cursor: pointer;
}
@media (forced-colors: active) {
  label:has(:checked) {
    text-decoration: underline;
  }
}
@media (max-width: 48rem) {
  .switch {
    width: 100%;
    gap: 0.5rem;
  }
  label {
    padding-inline: 0.35rem;
  }
}
</style>
