import { defineStore } from 'pinia'
import { Post } from './rules'

export const sampleUsers = [
  { id: 1, name: 'Sample author', permissions: [] },
  { id: 2, name: 'Sample editor', permissions: ['review'] },
]

export const useAuth = defineStore('auth', { state: () => ({ user: null }) })

export const usePosts = defineStore('posts', {
  state: () => ({ all: [new Post(1, 1, "The author's post"), new Post(2, 2, "The editor's post")] }),
  actions: {
    remove(post) {
      this.all = this.all.filter(({ id }) => id !== post.id)
    },
  },
  // Whoever calls `remove` is checked, with or without a guarded button.
  can: { remove: 'delete' },
})
