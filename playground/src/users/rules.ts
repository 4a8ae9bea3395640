import type { Acl } from '@vcan/vue'
import type { Visitor } from './samples'

/** A role is a global rule of that name. An admin is an editor too. */
export function roleRules(acl: Acl<Visitor>): void {
  acl.rule('author', (user) => user?.role === 'author')
  acl.rule('editor', (user) => user?.role === 'editor' || user?.role === 'admin')
  acl.rule('admin', (user) => user?.role === 'admin')
}
