<template>
  <main>
    <h1>vcan on Vue 2.7</h1>
    <label>
      User
      <select v-model="store.user">
        <option :value="null">Guest</option>
        <option v-for="user in sampleUsers" :key="user.id" :value="user">{{ user.name }}</option>
      </select>
    </label>
    <p v-role:moderator>You moderate this blog.</p>
    <router-view />
  </main>
</template>

<script>
import store, { sampleUsers } from './store'

export default {
  data: () => ({ store, sampleUsers }),
}
</script>

<style>
main {
  max-width: 36rem;
  margin: 2rem auto;
  font:
    1rem/2 system-ui,
    sans-serif;
}
</style>
