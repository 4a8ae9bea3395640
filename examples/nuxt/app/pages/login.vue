<script setup lang="ts">
const access = useAccess()
const route = useRoute()

async function signIn(name: string) {
  document.cookie = `name=${name}; path=/`
  await access.refresh()
  await navigateTo(returnPath(route), { replace: true })
}
</script>

<template>
  <main>
    <h1>Sign in</h1>
    <button @click="signIn('Ada')">Ada, who manages</button>
    <button @click="signIn('Ben')">Ben, who reads</button>
  </main>
</template>
