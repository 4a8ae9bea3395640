import { type Acl, deny } from '@vcan/vue'
import type { Visitor } from '../users/samples'
import { Post } from './post'

export function blogRules(acl: Acl<Visitor>): void {
  const mayEdit = (user: Visitor, post: Post): boolean =>
    user?.id === post.author.id || acl.is(user, 'editor')

  // The name in `'create Post'` must survive a minifier.
  acl.register(Post, 'Post')
  acl.rule('view', Post, (user, post) => post.published || mayEdit(user, post))
  acl.rule('edit', Post, mayEdit)
  acl.rule('publish', Post, (user) => acl.is(user, 'editor') || deny('Only an editor publishes.'))
  acl.rule(
    'delete',
    Post,
    (user, post) => acl.is(user, 'admin') || (user?.id === post.author.id && !post.published),
  )
}
