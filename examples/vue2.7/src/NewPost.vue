<template>
  <form @submit.prevent="save">
    <h2>New post</h2>
    <label>Title <input v-model="title" required /></label>
    <button>Save</button>
    <router-link to="/">Cancel</router-link>
  </form>
</template>

<script>
import { Post } from './post'
import store from './store'

export default {
  data: () => ({ title: '' }),
  methods: {
    save() {
      store.posts.push(new Post(Date.now(), store.user.id, this.title))
      this.$router.push('/')
    },
  },
}
</script>
