<script setup lang="ts">
import UserSwitch from './users/UserSwitch.vue'
</script>

<template>
  <a class="skip" href="#content" @click.prevent="($refs.content as HTMLElement).focus()">Skip to the page</a>
  <header>
    <div class="bar">
      <strong class="brand">vcan <span>playground</span></strong>
      <nav aria-label="Pages">
        <RouterLink to="/">Blog</RouterLink>
        <RouterLink to="/modifiers">Modifiers</RouterLink>
        <RouterLink to="/admin">Admin</RouterLink>
      </nav>
      <UserSwitch />
    </div>
  </header>
  <main id="content" ref="content" tabindex="-1">
    <RouterView />
  </main>
  <footer>
    The users and posts are samples. A check in the browser shapes the interface and protects nothing: a
    server must enforce the same rules.
  </footer>
</template>

<style scoped>
header {
  position: sticky;
  top: 0;
  z-index: 1;
  border-bottom: 1px solid var(--line);
  background: var(--surface);
}
.bar,
main,
footer {
  max-width: 68rem;
  margin: 0 auto;
  padding: 0.75rem 1rem;
}
.bar {
  display: flex;
  flex-wrap: wrap;
  align-items: center;
  justify-content: space-between;
  gap: 0.5rem 1.5rem;
}
.brand {
  color: var(--accent);
  font-size: 1.25rem;
}
.brand span {
  color: var(--muted);
  font-size: 1rem;
  font-weight: 400;
}
nav {
  display: flex;
  gap: 1rem;
  margin-right: auto;
}
nav a {
  padding: 0.4rem 0;
  border-bottom: 2px solid transparent;
  color: var(--muted);
  text-decoration: none;
}
nav a:hover,
nav a[aria-current] {
  color: var(--text);
}
nav a[aria-current] {
  border-color: var(--accent);
}
main {
  outline: none;
}
footer {
  padding-block: 2rem;
  color: var(--muted);
  font-size: 0.875rem;
}
.skip {
  position: fixed;
  z-index: 2;
  padding: 0.75rem 1rem;
  background: var(--surface);
}
.skip:not(:focus) {
  translate: 0 -100%;
}
@media (max-width: 48rem) {
  .brand span {
    display: none;
  }
  nav {
    margin-right: 0;
  }
}
</style>
