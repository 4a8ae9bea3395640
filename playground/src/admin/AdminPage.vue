<script setup lang="ts">
import { sampleUsers } from '../users/samples'
</script>

<template>
  <h1>Admin</h1>
  <p class="lead">
    This route has <code>meta: { role: 'admin' }</code>. Switch to another user while it is open, and the app
    leaves it.
  </p>
  <section class="card">
    <h2>Accounts</h2>
    <ul>
      <li v-for="user in sampleUsers" :key="user.id">{{ user.name }}</li>
    </ul>
  </section>
</template>
