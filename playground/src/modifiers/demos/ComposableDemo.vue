<script setup lang="ts">
import { useCan } from '@vcan/vue'
import { note } from '../notes'

const { granted, pending, reason } = useCan(() => ['share', note])
</script>

<template>
  <p v-if="pending">Asking…</p>
  <button v-else-if="granted">Share</button>
  <p v-else>{{ reason }}</p>
</template>
