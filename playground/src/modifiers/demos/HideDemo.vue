<script setup lang="ts">
import { note } from '../notes'
</script>

<template>
  <button v-can:edit="note">Edit</button>
  <button v-can:delete.hide="note">Delete</button>
</template>
