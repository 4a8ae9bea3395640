import { type Acl, grants, roles } from '@vcan/vue'
import type { User } from './samples'

const hierarchy = {
  editor: ['post.create', 'review', 'stats.read'],
  admin: ['editor', 'stats.*'],
}

/** The author's abilities come from a permission list, and the editor's and admin's from their roles. */
export function roleRules(acl: Acl<User>): void {
  acl.use(
    grants((user) => user.permissions),
    roles(hierarchy, (user) => user.role),
  )
}
