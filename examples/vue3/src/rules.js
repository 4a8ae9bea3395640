import { grants } from '@vcan/vue'

export class Post {
  constructor(id, ownerId, title) {
    Object.assign(this, { id, ownerId, title })
  }
}

export function rules(acl) {
  // A minifier renames classes, so give this one its name.
  acl.register(Post, 'Post')
  acl.rule('delete', Post, (user, post) => post.ownerId === user.id)
  acl.use(grants((user) => user.permissions))
}
