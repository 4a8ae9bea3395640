import Acl from '@vcan/vue'
import Vue, { h } from 'vue'
import VueRouter from 'vue-router'
import App from './App.vue'

const routes = [
  { path: '/', component: { render: () => h('h1', 'Home') } },
  { path: '/review', component: { render: () => h('h1', 'Drafts') }, meta: { can: 'review' } },
]
const router = new VueRouter({ routes })
const user = { isEditor: false }

Vue.use(VueRouter)
Vue.use(Acl, user, (acl) => acl.rule('review', (user) => user.isEditor), { router })
new Vue({ router, render: () => h(App) }).$mount('#app')
