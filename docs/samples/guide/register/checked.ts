import Acl from '@vcan/core'
import '@vcan/vue'
import { ref } from 'vue'
import { type Member, Post } from './models'

declare const user: Member
const acl = new Acl()
const postRef = ref(new Post())

// #region checked
acl.rule('edit', Post, (user, post) => post.ownerId === user.id) // user and post are typed
// @ts-expect-error not a verb
acl.rule('edti', Post)
// @ts-expect-error not a subject
acl.can(user, 'edit', 'Psot')
// @ts-expect-error a ref is not its value
acl.can(user, 'edit', postRef)
// @ts-expect-error a verb needs a subject
acl.can(user, 'edit')
// #endregion checked
