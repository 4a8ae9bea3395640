<script setup>
import { sampleUsers, useAuth } from './stores'

const auth = useAuth()
</script>

<template>
  <h1>vcan on Vue 3</h1>
  <label>
    User
    <select v-model="auth.user">
      <option :value="null">Guest</option>
      <option v-for="user in sampleUsers" :key="user.id" :value="user">{{ user.name }}</option>
    </select>
  </label>
  <RouterView />
</template>
