import { type Acl, deny } from '@vcan/vue'
import { Note } from './notes'

/** The page's own rules. Of the app it needs the roles, and the abilities `review` and `stats.*`. */
export function demoRules(acl: Acl): void {
  acl.register(Note, 'Note')
  acl.rule('edit', Note, (user, note) => acl.is(user, note.owner) || acl.is(user, 'editor'))
  acl.rule('delete', Note, (user) => acl.is(user, 'admin') || deny('Only an admin deletes notes.'))
  acl.rule('share', Note, async (user) => {
    // Stands in for a request to a server.
    await new Promise((resolve) => setTimeout(resolve, 400))
    return acl.is(user, 'editor') || deny('Only an editor shares notes.')
  })
}
