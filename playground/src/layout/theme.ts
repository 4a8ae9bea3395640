import { type Ref, ref, watchEffect } from 'vue'

const system = matchMedia('(prefers-color-scheme: dark)')

export const dark: Ref<boolean> = ref(system.matches)

system.addEventListener('change', ({ matches }) => (dark.value = matches))
watchEffect(() => document.documentElement.classList.toggle('dark', dark.value))
