<template>
  <main>
    <template v-can:review>
      <p>queue</p>
      <p>history</p>
    </template>
    <!-- A comment may stand between the two. -->
    <p v-cannot>no queue</p>

    <p v-for="each in posts" :key="each.owner" v-can:edit="each">row {{ each.owner }}</p>

    <p v-if="!posts.length" v-can:review>empty</p>
    <p v-else-if="posts.length === 2" v-can:review>two</p>
    <p v-else>many</p>

    <p v-can="'edit post'">own post</p>
    <p
      v-can:edit="
        // A value over several lines must not move the lines after it in a source map.
        posts[1]
      "
    >
      second post
    </p>
    <p :title="'mapped template'">open</p>

    <GuardedSlot><p>slotted</p></GuardedSlot>
    <ExternalTemplate />
    <WindowsFile />
    <FunctionalNote />
    <RestrictedControls />
  </main>
</template>

<script setup lang="ts">
import ExternalTemplate from './ExternalTemplate.vue'
import FunctionalNote from './FunctionalNote.vue'
import GuardedSlot from './GuardedSlot.vue'
import { Post } from './post.js'
import RestrictedControls from './RestrictedControls.vue'
import WindowsFile from './WindowsFile.vue'

const post = new Post(1)
const posts = [post, new Post(2)]
Object.assign(globalThis, { mark: 'mapped script' })
</script>

<style scoped>
p {
  margin: 0;
}
</style>
