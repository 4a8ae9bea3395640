<script setup lang="ts">
import { returnPath } from '@vcan/vue'
</script>

<template>
  <h1>That page is for admins</h1>
  <p class="lead">The route guard sent you here.</p>
  <p class="card" aria-live="polite">
    <span v-role:admin.not>Switch the sample user to Admin to get in.</span>
    <RouterLink v-role:admin :to="returnPath($route)">Continue to the page</RouterLink>
  </p>
</template>
