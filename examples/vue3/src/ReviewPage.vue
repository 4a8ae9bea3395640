<template>
  <h2>Review</h2>
  <p>Choose another user, and this page is left at once.</p>
  <RouterLink to="/">Back to the posts</RouterLink>
</template>
