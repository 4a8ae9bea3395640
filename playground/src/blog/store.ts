import { defineStore } from 'pinia'
import { ref } from 'vue'
import { sampleUsers, type User } from '../users/samples'
import { Post } from './post'

const { author, editor } = sampleUsers

export const useBlogStore = defineStore('blog', () => {
  const posts = ref<Post[]>([
    new Post(author, 'Sowing in March', 'Peas and broad beans go straight into cold soil.', true),
    new Post(author, 'A year of compost', 'Three parts brown to one part green, turned once a month.'),
    new Post(editor, 'House style', 'Short sentences, metric units, and Latin names in italics.', true),
    new Post(editor, 'Plans for the summer', 'A series on tomatoes, and one on saving water.'),
  ])

  function add(user: User): void {
    posts.value.unshift(new Post(user, 'Untitled', 'Nothing is written yet.'))
  }

  function change(post: Post, fields: Partial<Post>): void {
    Object.assign(post, fields)
  }

  function remove(post: Post): void {
    posts.value = posts.value.filter(({ id }) => id !== post.id)
  }

  return { posts, add, change, remove }
})
