import { GlobalRule } from '@vcan/vue'

export class Post {
  constructor(ownerId) {
    this.ownerId = ownerId
  }
}
export class Comment {
  constructor(postOwnerId) {
    this.postOwnerId = postOwnerId
  }
}

export const author = () => ({ id: 1, editor: true, writes: true })
export const reader = () => ({ id: 2, editor: false, writes: false })

/** Rules that grant `author()` and refuse `reader()`, about the things in `blogData()`. */
export function blogRules(acl) {
  acl
    .rule('create', Post, (user) => user.writes)
    .rule(
      'edit',
      Post,
      (user, post) => post.ownerId === user.id || { granted: false, reason: 'Not your post' },
    )
    .rule('move', Post, (user, post, _, place) => post.ownerId === user.id && place === 'top')
    .rule('delete', Comment, (user, comment, _, post) => post.ownerId === user.id)
    .rule(
      ['review', 'audit', 'manager', 'super admin', 'post.publish', 'publish articles', 101],
      (user) => user.editor,
    )
    .rule('enter', (user, _, __, door) => user.editor && door === 'front')
    .rule('never', false)
}

export const blogData = () => ({
  Post,
  GlobalRule,
  post: new Post(1),
  other: new Post(3),
  comment: new Comment(),
  posts: [new Post(1), new Post(1)],
  mixed: [new Post(3), new Post(1)],
  unloaded: null,
  missing: undefined,
})
