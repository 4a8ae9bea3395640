<script setup lang="ts">
definePageMeta({ can: 'salary.view' })
const { data } = await useFetch('/api/salaries')
</script>

<template>
  <h1>Salaries: {{ data?.total }}</h1>
</template>
