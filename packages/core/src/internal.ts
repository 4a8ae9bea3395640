/**
 * For vcan's own packages, which pin this one's exact version. Not public: it may change in any release.
 *
 * @module
 */
export { type Awaitable, handled, isPromise } from './awaitable'
export { type Asker, decide, decideRole, testOf } from './decide'
export { type Mistake, NO_SUBJECT, NOTHING_GRANTS, unanswered, withoutWaiting } from './decision'
export type { Asked, AskedOfMany, MaybeSubject, SubjectName } from './declared'
export { decideAloud } from './explain'
export { DEEPEST } from './sources/limits'
export { createAsker } from './user-acl'
export { describeMistake } from './warn'
