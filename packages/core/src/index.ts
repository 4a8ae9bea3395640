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
export type { BoundSource, Question, Source } from './source'
export type { Hook, Policy, Test } from './statement'
export type { UserAcl } from './user-acl'
