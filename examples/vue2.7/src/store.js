import Vue from 'vue'
import { Post } from './post'

export const sampleUsers = [
  { id: 1, name: 'Sample author', isModerator: false },
  { id: 2, name: 'Sample moderator', isModerator: true },
]

export default Vue.observable({
  user: null,
  posts: [new Post(1, 1, "The author's post"), new Post(2, 2, "The moderator's post")],
})
