<script setup>
import { usePosts } from './stores'

const posts = usePosts()
</script>

<template>
  <h2>Posts</h2>
  <ul>
    <li v-for="post in posts.all" :key="post.id">
      <span>{{ post.title }}</span> <button v-can:delete="post" @click="posts.remove(post)">Delete</button>
    </li>
  </ul>
  <VAccess can="review">
    <RouterLink to="/review">Review posts</RouterLink>
    <template #denied>Only editors review posts.</template>
  </VAccess>
</template>
