// src/access.d.ts. The import makes it a module, which an augmentation needs.
import type { Member, Post } from './models'

declare module '@vcan/vue' {
  interface Register {
    user: Member
    verbs: 'view' | 'create' | 'edit'
    subjects: { Post: Post; Note: { text: string } }
    abilities: 'review' | 'post.edit'
    roles: 'admin' | 'editor'
  }
}
