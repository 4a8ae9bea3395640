// What the main entry and the Vue 2.6 entry both export.
import type { Access } from './access/access'
import type { Can } from './access/helper'
import type { AccessComponent } from './component'
import type { AccessMeta } from './router/route'

export {
  type Ability,
  AccessDenied,
  Acl,
  type AclOptions,
  allOf,
  anyOf,
  type BoundSource,
  type Decision,
  deny,
  explain,
  GlobalRule,
  grants,
  holds,
  type Hook,
  layers,
  normalizeAbility,
  not,
  type Policy,
  type Question,
  type Register,
  type Role,
  roles,
  type Source,
  type Subject,
  type Test,
  type User,
  type UserAcl,
  type Verb,
} from '@vcan/core'
export type { Access, AclWithRouter } from './access/access'
export type { Can } from './access/helper'
export type { AccessOptions } from './access/options'
export { returnPath } from './router/return-path'
export type { AccessMeta } from './router/route'

// The names that vue-browser-acl has for these types.
export type { TestFunction, VerbObject } from '@vcan/core'
export type { AccessOptions as Options } from './access/options'

declare module 'vue' {
  interface ComponentCustomProperties {
    $access: Access
    $can: Can
  }
  interface GlobalComponents {
    VAccess: AccessComponent
  }
}

declare module 'vue-router' {
  // eslint-disable-next-line @typescript-eslint/no-empty-object-type -- merges the keys in
  interface RouteMeta extends AccessMeta {}
}

// @ts-expect-error -- only Vue 2 has this module
declare module 'vue/types/vue' {
  interface Vue {
    $access: Access
    $can: Can
  }
}

// @ts-expect-error -- only Vue 2 has this module
declare module 'vue/types/options' {
  // eslint-disable-next-line @typescript-eslint/no-unused-vars -- a merged interface must repeat its parameters
  interface ComponentOptions<V> {
    /** On a root instance: this app's own access object. */
    access?: Access
  }
}
