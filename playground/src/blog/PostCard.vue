<script setup lang="ts">
import { ref } from 'vue'
import type { Post } from './post'
import { useBlogStore } from './store'

defineProps<{ post: Post }>()
const blog = useBlogStore()
const editing = ref(false)

const typed = (event: Event): string => (event.target as HTMLInputElement).value
</script>

<template>
  <article class="card">
    <h2>{{ post.title }}</h2>
    <p class="byline">{{ post.author.name }} <span v-if="!post.published" class="draft">Draft</span></p>
    <p>{{ post.text }}</p>
    <div v-can:edit="post" class="controls">
      <button :aria-expanded="editing" @click="editing = !editing">{{ editing ? 'Done' : 'Edit' }}</button>
      <button v-can:publish.disable="post" @click="blog.change(post, { published: !post.published })">
        {{ post.published ? 'Unpublish' : 'Publish' }}
      </button>
      <button v-can:delete="post" @click="blog.remove(post)">Delete</button>
      <template v-if="editing">
        <label
          >Title <input :value="post.title" @input="blog.change(post, { title: typed($event) })"
        /></label>
        <label>Text <input :value="post.text" @input="blog.change(post, { text: typed($event) })" /></label>
      </template>
    </div>
  </article>
</template>

<style scoped>
article {
  max-width: 46rem;
  overflow-wrap: anywhere;
}
p {
  margin: 0.5rem 0 0;
}
.byline {
  margin: 0;
  color: var(--muted);
  font-size: 0.875rem;
}
.draft {
  margin-left: 0.25rem;
  padding: 0.05rem 0.5rem;
  border: 1px solid;
  border-radius: 1rem;
  color: var(--accent);
}
.controls {
  display: flex;
  flex-wrap: wrap;
  gap: 0.5rem;
  margin-top: 1rem;
}
label {
  display: grid;
  width: 100%;
}
</style>
