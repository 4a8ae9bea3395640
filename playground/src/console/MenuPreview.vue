<script setup lang="ts">
import { createAccess } from '@vcan/vue'
import { filterRoutes, toMenu } from '@vcan/vue/routes'
import { computed, onUnmounted } from 'vue'
import type { User } from '../../shared/model'
import { defineRules } from '../../shared/rules'
import { pagesOf } from '../pages'
import MenuOutline from './MenuOutline.vue'

const { user } = defineProps<{ user: User }>()

// A second access object, which is never installed, leaves the admin's own alone.
const preview = createAccess<User>(() => user, defineRules)
onUnmounted(preview.dispose)

const menu = computed(() => toMenu(filterRoutes(pagesOf(user), preview)))
</script>

<template>
  <MenuOutline :items="menu" aria-label="Previewed menu" />
</template>
