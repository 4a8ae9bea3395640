import { type Acl, deny } from '@vcan/vue'
import type { User } from '../../shared/model'
import type { Note } from './notes'

/** This page's own rules. Notes never reach the server, so it has no use for them. */
export function demoRules(acl: Acl<User>): void {
  acl.rule('edit', 'Note', (user, note: Note) => user.id === note.owner || acl.can(user, 'review'))
  acl.rule('delete', 'Note', (user) => acl.is(user, 'admin') || deny('Only an admin deletes notes.'))
  acl.rule('share', 'Note', async (user) => {
    // Stands in for a request to a server.
    await new Promise((resolve) => setTimeout(resolve, 400))
    return acl.can(user, 'review') || deny('Only a reviewer shares notes.')
  })
}
