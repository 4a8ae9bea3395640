<script setup lang="ts">
import { syncRoutes } from '@vcan/vue/routes'

const synced = syncRoutes(access, router, privateRoutes)
</script>

<template>
  <ul>
    <!-- #region menu -->
    <li v-for="item in synced.menu" :key="item.path">
      <a v-if="item.external" :href="item.path">{{ item.title }}</a>
      <RouterLink v-else :to="item.path">{{ item.title }}</RouterLink>
    </li>
    <!-- #endregion menu -->
  </ul>
</template>
