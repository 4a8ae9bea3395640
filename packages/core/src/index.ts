/**
 * Rules, policies and sources, with no framework.
 *
 * @example
 * import Acl from '@vcan/core'
 *
 * const acl = new Acl().rule('edit', Post, (user, post) => post.ownerId === user.id)
 * acl.can(user, 'edit', post)
 *
 * @module
 */
export { AccessDenied } from './access-denied'
export { Acl, Acl as default, type AclOptions } from './acl'
export { allOf, anyOf, deny, holds, not } from './combinators'
export type { Decision } from './decision'
export {
  type Ability,
  GlobalRule,
  type Register,
  type Role,
  type Subject,
  type User,
  type Verb,
} from './declared'
export { explain } from './explain'
export type { BoundSource, Question, Source } from './source'
export { normalizeAbility } from './sources/ability-name'
export { grants } from './sources/grants'
export { layers } from './sources/layers'
export { roles } from './sources/roles'
export type { Hook, Policy, Test } from './statement'
export type { UserAcl } from './user-acl'

// The names that browser-acl has for these types.
export type { AclOptions as Options } from './acl'
export type { Subject as VerbObject } from './declared'
export type { Test as TestFunction } from './statement'
