<template>
  <section>
    <h2>Posts</h2>
    <ul>
      <li v-for="post in store.posts" :key="post.id">
        <input v-model="post.title" v-can:edit.readonly="post" aria-label="Title" />
        <button v-can:delete.disable="post" @click="remove(post)">Delete</button>
      </li>
    </ul>
    <router-link v-can="'create Post'" to="/new">Write a post</router-link>
    <p v-can:create.not="'Post'">Choose a user to write a post.</p>
  </section>
</template>

<script>
import store from './store'

export default {
  data: () => ({ store }),
  methods: {
    remove(post) {
      if (this.$can('delete', post)) store.posts = store.posts.filter((other) => other !== post)
    },
  },
}
</script>
