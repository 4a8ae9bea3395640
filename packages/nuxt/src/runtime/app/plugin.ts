import { defineNuxtPlugin, type NuxtApp, type Plugin, useRouter } from '#app'
import { __can__, paths } from '#build/vcan/nuxt-can.mjs'
import { options, rules } from '#build/vcan/settings.mjs'
import { createAccess } from '@vcan/vue'
import { checkedRules } from '../checked-rules'
import { canFunctionSource } from './nuxt-can'
import { guardPages } from './pages'
import { userInBrowser, userOnServer } from './user'

const plugin: Plugin = defineNuxtPlugin({
  name: 'vcan',
  async setup(app) {
    const nuxtApp = app as NuxtApp
    const supply = import.meta.server ? userOnServer(nuxtApp) : userInBrowser(nuxtApp)
    const access = createAccess(null, checkedRules(rules), { ...options, load: supply.load })
    nuxtApp.vueApp.use(access)
    nuxtApp.provide('access', access)

    if (__can__) {
      access.acl.use(canFunctionSource(nuxtApp, __can__, paths))
      nuxtApp.provide('__can__', __can__)
      Object.assign(nuxtApp.vueApp.config.globalProperties, { __can__ })
    }

    supply.connect(access)
    guardPages(nuxtApp, access, useRouter(), supply.shared)
    // So that later plugins, middleware and the first render all see the user.
    await access.ready()
  },
})

export default plugin
