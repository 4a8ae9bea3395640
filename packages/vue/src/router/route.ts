import type { Ability, Role, Verb } from '@vcan/core'
import type { Asked, SubjectName } from '@vcan/core/internal'
import type { Can } from '../access/helper'

// Structural types, since Router 3 and Router 4 name theirs differently and the router is an optional peer.

export interface RouteRecord {
  path: string
  name?: unknown
  meta?: Record<string, unknown>
  redirect?: unknown
}

/** A route as an app writes it, for any router. Further keys are passed on. */
export interface RouteConfig {
  readonly path: string
  readonly name?: string | symbol | null
  readonly meta?: object
  readonly redirect?: unknown
  readonly component?: unknown
  readonly components?: object | null
  readonly children?: readonly RouteConfig[]
}

export interface Route {
  path: string
  fullPath: string
  hash: string
  name?: string | symbol | null
  params: Record<string, string | string[]>
  query: Record<string, string | null | (string | null)[]>
  meta?: Record<string, unknown>
  matched: RouteRecord[]
}

/** A path, or a location object. */
export type Location =
  | string
  | { path?: string; name?: unknown; params?: object; query?: object; hash?: string; replace?: boolean }

/** Where a refusal goes. `'$from'` is the page that the user came from. */
export type FailTarget = Location | ((to: Route, from: Route) => Location | undefined)

/** Vue Router 3, 4 or 5. */
export interface RouterLike {
  beforeEach(guard: never): unknown
  readonly currentRoute: object
}

type Check = (to: Route, from: Route, can: Can) => boolean | PromiseLike<boolean>
type Sentence = `${Verb} ${SubjectName}` | `${Ability} GLOBAL_RULE`

/** The keys of route meta that the guard reads. Every key of every matched record must pass. */
export interface AccessMeta {
  /** `'create Post'`, `'review'`, `['create', Post]`, or a function of which only `true` passes. */
  can?: Exclude<Ability, number> | Sentence | Readonly<Asked> | Check | null
  /** That role, or any in the list. Also takes the string and function forms of `can`. */
  role?: Role | readonly Role[] | Sentence | Check | null
  /** That role, or any in the list. */
  roles?: Role | readonly Role[] | null
  ability?: Ability | null
  /** Every ability in the list. */
  strict?: readonly Ability[] | null
  /** Every ability in the list. */
  access?: readonly Ability[] | null
  /** Any ability in the list. */
  weak?: readonly Ability[] | null
  /** Any ability in the list. */
  optionalAccess?: readonly Ability[] | null
  /** Lifts the `strict` and `loginRoute` options, but no other key. The deepest record that sets it decides. */
  public?: boolean | null
  /** Where a refusal of this record, or of one beneath it, goes. */
  fail?: FailTarget | null
}
