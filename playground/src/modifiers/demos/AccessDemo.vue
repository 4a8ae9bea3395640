<template>
  <button v-access="'stats.read'">Statistics</button>
  <button v-access.every="['stats.read', 'stats.export']">Export</button>
</template>
