packages:
  - packages/*
  - packages/vue/matrix/*
  - playground
  - bench
  - examples/*

# These two require `vue` without declaring it, and must get the one that their project uses.
packageExtensions:
  vue-template-compiler:
    peerDependencies:
      vue: '*'
  vue-server-renderer:
    peerDependencies:
      vue: '*'

# Nothing here needs an install script.
ignoredBuiltDependencies:
  - core-js
  - esbuild
  - vue-demi

updateNotifier: false
