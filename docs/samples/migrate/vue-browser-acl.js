import VueAcl from '@vcan/vue' // on Vue 2.6: '@vcan/vue/2.6'
import { acl } from './browser-acl.js'

// On Vue 3, pass the app in place of Vue.
export function installAccess(Vue, { store, router }) {
  Vue.use(VueAcl, () => store.user, acl, { router, failRoute: '/posts' })
}
