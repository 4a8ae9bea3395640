<script setup lang="ts">
const access = useAccess()

async function signOut() {
  document.cookie = 'name=; path=/; max-age=0'
  await access.refresh()
}
</script>

<template>
  <nav>
    <NuxtLink to="/">Employees</NuxtLink>
    <NuxtLink v-can="can.salary.view" to="/salaries">Salaries</NuxtLink>
    <button v-if="access.user" @click="signOut">Sign out {{ access.user.name }}</button>
  </nav>
  <NuxtPage />
</template>

<style>
nav {
  display: flex;
  gap: 1rem;
}
</style>
