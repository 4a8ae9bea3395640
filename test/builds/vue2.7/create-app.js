import Vue from 'vue'
import { accessFor } from './access.js'
import App from './App.vue'

Vue.use(accessFor(null))

export function createApp(user, isServed) {
  const access = accessFor(user)
  const app = new Vue({ access, render: (h) => h(App) })
  return { app, access, mount: () => app.$mount(isServed ? '#app > *' : '#app') }
}
