<script setup lang="ts">
import { onMounted, ref } from 'vue'
import type { Account } from '../../shared/model'
import { access } from '../access'
import { listAccounts, signIn } from './session'

const accounts = ref<Account[]>([])
onMounted(async () => (accounts.value = await listAccounts()))
</script>

<template>
  <el-radio-group
    :model-value="access.user?.id"
    aria-label="Sample account"
    @update:model-value="signIn(String($event))"
  >
    <el-radio-button v-for="{ id } in accounts" :key="id" :value="id">{{ id }}</el-radio-button>
  </el-radio-group>
</template>

<style scoped>
@media (width <= 48rem) {
  :deep(.el-radio-button__inner) {
    padding-inline: 0.4rem;
  }
}
</style>
