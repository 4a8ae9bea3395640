<script setup lang="ts">
import rules from '../../shared/rules.ts?raw'
import { access } from '../access'
</script>

<template>
  <h1>Home</h1>
  <p class="lead">You are signed in as the sample {{ access.user?.id }}. {{ access.user?.about }}</p>
  <section class="card">
    <h2>One rules file</h2>
    <p>The menu, the routes, the buttons, the requests and the server all answer from it.</p>
    <pre><code>{{ rules }}</code></pre>
  </section>
</template>
