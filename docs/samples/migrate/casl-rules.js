import Acl, { allOf, deny } from '@vcan/core'
import { Post } from './post.js'

// A question about the type asks about "some post", as it does in CASL.
const ofInstance = (test) => (user, post) => !(post instanceof Post) || test(user, post)
const isOwner = (user, post) => post.ownerId === user.id
const isUnlocked = (user, post) => !post.locked || deny('It is locked')

export const acl = new Acl()
  .register(Post, 'Post')
  .rule('view', Post)
  .rule('edit', Post, ofInstance(allOf(isUnlocked, isOwner)))
