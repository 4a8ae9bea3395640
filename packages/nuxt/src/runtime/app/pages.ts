import { createError, type NuxtApp, showError, useError, type useRouter } from '#app'
import type { Access } from '@vcan/vue'
import { watch } from 'vue'
import { disguiseFirstNavigation } from './first-navigation'

type Router = ReturnType<typeof useRouter>

/** A stored redirect would turn away the users who may open the page, so it is an error instead. */
function failSharedPage(path: string): never {
  const message = `[vcan] A prerendered or cached page is refused to guests, in route "${path}". Give it ssr: false in routeRules, or render it for each request.`
  console.error(message)
  throw createError({ statusCode: 500, message })
}

/** Guards the pages. Nuxt itself answers a server request with a 302 when a guard redirects. */
export function guardPages(nuxtApp: NuxtApp, access: Access, router: Router, shared: boolean): void {
  // An app without pages has a stand-in for the router, and the error page stands for no route.
  if (!('listening' in router) || nuxtApp.ssrContext?.error) return

  const { view, end } = disguiseFirstNavigation(
    router,
    import.meta.server && shared ? failSharedPage : undefined,
  )
  access.acl.router(view)

  // Nuxt's own hook, which navigates, was added earlier and is awaited first.
  nuxtApp.hooks.hookOnce('app:created', async () => {
    if (!end()) return
    // Cancelling is not enough: the refused page is already the current route.
    const refused = router.currentRoute.value
    const refuse = (): unknown =>
      nuxtApp.runWithContext(() =>
        showError(
          access.user
            ? { statusCode: 403, statusMessage: 'Forbidden' }
            : { statusCode: 401, statusMessage: 'Unauthorized' },
        ),
      )
    await refuse()
    if (import.meta.server) return
    // Nuxt clears the error after any navigation, even a cancelled one.
    const error = await nuxtApp.runWithContext(useError)
    watch(error, () => !error.value && router.currentRoute.value === refused && refuse(), { flush: 'sync' })
  })
}
