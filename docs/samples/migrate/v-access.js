import VAccess, { init, reset } from '@vcan/vue/v-access' // on Vue 2.6: '@vcan/vue/2.6/v-access'

// On Vue 2, pass Vue in place of the app, before the root instance is made.
export const installAccess = (app) => app.use(VAccess)

export function signedIn(router, abilities, privateRoutes) {
  init({ vm: router, abilities, redirect: '/forbidden', routes: privateRoutes })
}

export const signedOut = (router) => reset(router)
