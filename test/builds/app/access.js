import { createAccess } from '@vcan/vue'
import { Post } from './post.js'

export const accessFor = (user) =>
  createAccess(user, (acl) => {
    acl.register(Post, 'Post')
    acl.rule('review', (user) => !!user?.reviews)
    acl.rule('edit', Post, (user, post) => post.owner === user?.id)
  })
