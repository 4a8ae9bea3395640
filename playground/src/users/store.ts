import { defineStore } from 'pinia'
import { computed, ref, watch } from 'vue'
import { type Role, sampleUsers, type Visitor } from './samples'

export type Choice = Role | 'guest'

export const choices: readonly Choice[] = ['guest', 'author', 'editor', 'admin']

// The choice outlives a reload, so that a guarded page can be opened by its address.
const STORAGE_KEY = 'vcan-playground-user'

export const useUserStore = defineStore('user', () => {
  const saved = sessionStorage.getItem(STORAGE_KEY)
  const choice = ref<Choice>(choices.find((name) => name === saved) ?? 'guest')
  watch(choice, (name) => sessionStorage.setItem(STORAGE_KEY, name))

  const user = computed<Visitor>(() => (choice.value === 'guest' ? null : sampleUsers[choice.value]))
  return { choice, user }
})
