import Acl from '@vcan/vue'
import { createApp, h } from 'vue'
import { createRouter, createWebHashHistory } from 'vue-router'
import App from './App.vue'

const routes = [
  { path: '/', component: { render: () => h('h1', 'Home') } },
  { path: '/review', component: { render: () => h('h1', 'Drafts') }, meta: { can: 'review' } },
]
const router = createRouter({ history: createWebHashHistory(), routes })
const user = { isEditor: false }

createApp(App)
  .use(Acl, user, (acl) => acl.rule('review', (user) => user.isEditor), { router })
  .use(router)
  .mount('#app')
