import vcan, { Acl } from '@vcan/vue'
import Vue, { h } from 'vue'
import VueRouter from 'vue-router'
import App from './App.vue'

const page = (title) => ({ render: () => h('h1', title) })
const routes = [
  { path: '/', component: page('Home') },
  { path: '/review', meta: { can: 'review' }, component: page('Drafts') },
]
const router = new VueRouter({ routes })

const user = { isEditor: false }
const acl = new Acl().rule('review', (user) => user.isEditor)

Vue.use(VueRouter).use(vcan, user, acl, { router })
new Vue({ router, render: () => h(App) }).$mount('#app')
