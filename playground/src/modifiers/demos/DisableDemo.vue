<script setup lang="ts">
import { note } from '../notes'
</script>

<template>
  <button v-can:edit.disable="note">Edit</button>
  <button v-can:delete.disable="note">Delete</button>
</template>
