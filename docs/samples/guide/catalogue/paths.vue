<script setup lang="ts">
import { StaffTable } from '../components'
</script>

<template>
  <!-- #region paths -->
  <button v-can="can.employee.edit">Edit</button>
  <StaffTable :editable="$can(can.employee.edit)" />
  <!-- #endregion paths -->
</template>
