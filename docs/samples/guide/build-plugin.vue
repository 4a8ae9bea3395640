<script setup lang="ts">
defineProps<{ post: Post }>()
</script>

<template>
  <!-- #region cannot -->
  <button v-can:edit="post">Edit</button>
  <p v-cannot>You may only read this post.</p>
  <!-- #endregion cannot -->
</template>
