<template>
  <h1>{{ $route.meta.title }}</h1>
  <p class="lead">This page only fills the menu. Its route and title come from a row of the back end.</p>
</template>
