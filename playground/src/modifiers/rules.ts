import type { Acl } from '@vcan/vue'
import { Note } from './notes'

/** The page's own rules. Of the app it needs only a user and the roles author, editor and admin. */
export function demoRules(acl: Acl): void {
  acl.register(Note, 'Note')
  acl.rule('edit', Note, (user, note) => acl.is(user, note.owner) || acl.is(user, 'editor'))
  acl.rule(
    'delete',
    Note,
    (user) => acl.is(user, 'admin') || { granted: false, reason: 'Only an admin deletes notes.' },
  )
  acl.rule('share', Note, async (user) => {
    // Stands in for a request to a server.
    await new Promise((resolve) => setTimeout(resolve, 400))
    return acl.is(user, 'editor') || { granted: false, reason: 'Only an editor shares notes.' }
  })

  acl.rule('review', (user) => acl.is(user, 'editor'))
  acl.rule('stats.read', (user) => !!user)
  acl.rule('stats.export', (user) => acl.is(user, 'admin'))
}
