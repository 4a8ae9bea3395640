<template>
  <main>
    <label><input v-model="$access.user.isEditor" type="checkbox" /> Editor</label>
    <button v-can:review>Approve</button>
    <RouterLink to="/review">Review</RouterLink>
    <RouterView />
  </main>
</template>
