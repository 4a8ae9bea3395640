<script setup lang="ts">
import { useUserStore } from '../users/store'
import PostCard from './PostCard.vue'
import { useBlogStore } from './store'

const blog = useBlogStore()
const users = useUserStore()
</script>

<template>
  <h1>Blog</h1>
  <p class="lead">
    Switch the sample user above. A guest reads, an author writes drafts, an editor edits and publishes any
    post, and an admin may also delete any.
  </p>
  <button v-can="'create Post'" class="primary" @click="blog.add(users.user!)">New post</button>
  <p v-can.not="'create Post'">You are a guest, so drafts and controls are hidden.</p>
  <PostCard v-for="post in blog.posts" :key="post.id" v-can:view="post" :post="post" />
</template>
