<script setup lang="ts">
import { PostForm, SettingsTable } from './components'

defineProps<{ post: Post }>()
</script>

<template>
  <!-- #region can -->
  <SettingsTable :editable="$can('update', 'Setting')" />
  <!-- #endregion can -->

  <!-- #region access -->
  <VAccess can="edit" :subject="post">
    <PostForm />
    <template #denied="{ reason }">{{ reason }}</template>
    <template #pending>Loading…</template>
  </VAccess>
  <!-- #endregion access -->
</template>
