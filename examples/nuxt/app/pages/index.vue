<script setup lang="ts">
definePageMeta({ can: 'employee.view' })
</script>

<template>
  <main>
    <h1>Employees</h1>
    <button v-can="can.employee.edit">Edit</button>
    <p v-cannot>You may only read this list.</p>
  </main>
</template>
