import Acl from '@vcan/core'
import { Post } from './post.js'

export const acl = new Acl()
  .register(Post, 'Post')
  .rule('create', Post, (user) => user.isWriter)
  .rule('edit', Post, (user, post) => post.ownerId === user.id)
  .rule('moderator', (user) => user.isModerator)
