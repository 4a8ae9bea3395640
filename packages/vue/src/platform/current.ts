import { effectScope, getCurrentInstance, inject, ref, version, watch } from 'vue'
import type { Access } from '../access/access'
import type { Cell, Platform } from './platform'
import { installOnVue2, VAccess2 } from './vue2/install'
import { accessKey, installOnVue3, VAccess3 } from './vue3/install'

// A comparison that bundlers fold, so that an app ships one of the two adapters.
const isVue2 = version < '3'

/** Vue 2.7 or 3, whichever the app has. Only names that both export are imported from `vue`. */
export const platform: Platform = {
  cell: <T>(value: T) => ref(value) as Cell<T>,
  watch(read, onChange) {
    const scope = effectScope(true)
    scope.run(() => watch(read, onChange, { flush: 'sync' }))
    return () => scope.stop()
  },
  install: isVue2 ? installOnVue2 : installOnVue3,
}

export const accessComponent: unknown = isVue2 ? VAccess2 : VAccess3

export function injectAccess(): Access | undefined {
  return isVue2 ? getCurrentInstance()?.proxy?.$access : inject(accessKey, undefined)
}
