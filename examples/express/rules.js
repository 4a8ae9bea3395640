// Nothing here needs Node, so a front end can import the same file.
import { Acl, grants } from '@vcan/core'

export class Post {
  constructor(id, ownerId, title) {
    Object.assign(this, { id, ownerId, title })
  }
}

export const acl = new Acl()
acl.register(Post, 'Post')
acl.rule('edit', Post, (user, post) => post.ownerId === user.id)
acl.use(grants((user) => user.permissions))
