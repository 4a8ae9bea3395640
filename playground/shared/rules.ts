// The browser and the server both import this file, so they cannot disagree.
import { type Acl, allOf, deny, grants, holds, roles, type Source, type Test } from '@vcan/core'
import { endpoints } from '@vcan/core/requests'
import type { Order, Role, User } from './model'

/** `roles()` reads its hierarchy once. The console edits this one, so it comes with the user. */
const editableRoles: Source<User> = {
  name: 'roles',
  bind(user) {
    const hierarchy = Object.fromEntries(user?.roles.map((role) => [role.name, role.abilities]) ?? [])
    return roles<User>(hierarchy, () => Object.keys(hierarchy)).bind(user)
  },
}

const isOpen: Test<User, Order> = (_, order) => !order.shipped || deny('This order has been shipped.')
const isEditable: Test<User, Role> = (_, role) =>
  role.name !== 'admin' || deny('The admin role is fixed, so that nobody is locked out.')

export function defineRules(acl: Acl<User>): void {
  acl.verbObjectMapper = (subject) => (typeof subject === 'string' ? subject : subject.type)

  acl.use(
    editableRoles,
    grants((user) => user.abilities),
    endpoints((user) => [user, ...user.roles].flatMap((holder) => holder.endpoints)),
  )

  acl.rule('ship', 'Order', allOf(holds('order.ship'), isOpen))
  acl.rule('delete', 'Order', allOf(holds('order.delete'), isOpen))
  acl.rule('edit', 'Role', allOf(holds('role.edit'), isEditable))
}
