import vcan, { Acl } from '@vcan/vue'
import { createApp, h } from 'vue'
import { createRouter, createWebHashHistory } from 'vue-router'
import App from './App.vue'

const page = (title: string) => ({ render: () => h('h1', title) })
const routes = [
  { path: '/', component: page('Home') },
  { path: '/review', meta: { can: 'review' }, component: page('Drafts') },
]
const router = createRouter({ history: createWebHashHistory(), routes })

const user = { isEditor: false }
const acl = new Acl().rule('review', (user) => user.isEditor)

createApp(App).use(vcan, user, acl, { router }).use(router).mount('#app')
