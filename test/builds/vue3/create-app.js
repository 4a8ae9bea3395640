import * as Vue from 'vue'
import { accessFor } from './access.js'
import App from './App.vue'

export function createApp(user, isServed) {
  const access = accessFor(user)
  const app = (isServed ? Vue.createSSRApp : Vue.createApp)(App).use(access)
  return { app, access, mount: () => app.mount('#app') }
}
