<script setup lang="ts">
defineProps<{ status: 403 | 404 }>()
</script>

<template>
  <el-result :icon="status === 403 ? 'warning' : 'info'">
    <template #title>
      <h1>{{ status }}</h1>
    </template>
    <template #sub-title>
      {{
        status === 403 ? 'This account may not open that page.' : 'This account has no page at this address.'
      }}
    </template>
    <template #extra><RouterLink to="/">Go to the home page</RouterLink></template>
  </el-result>
</template>
