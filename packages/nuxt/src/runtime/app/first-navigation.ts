import type { useRouter } from '#app'

type Router = ReturnType<typeof useRouter>
type Guard = (to: unknown, from: unknown) => Promise<unknown>

export interface FirstNavigation {
  /** The router to hand to the guard. */
  view: Router
  /** Call it once Nuxt has started. It tells whether the guard left the app on a page that it did not pass. */
  end(): boolean
}

/**
 * Nuxt opens the first page before any plugin can add a guard, and then navigates from that page to itself so
 * that middleware can run. The guard is shown a router on which that second navigation is the first. Otherwise
 * it would leave the page before the app's middleware had run, and `'$from'` would be the refused page.
 */
export function disguiseFirstNavigation(router: Router, onRefusal?: (path: string) => void): FirstNavigation {
  const nowhere = { ...router.currentRoute.value, path: '/', fullPath: '/', matched: [], meta: {} }
  let opened = false
  let cancelled = false
  let ended = false
  const isFirst = (): boolean => !opened && !ended

  router.afterEach((_to, _from, failure) => void (opened ||= !failure))

  const wrap = (hook: 'beforeEach' | 'beforeResolve') => (guard: Guard) =>
    router[hook](async (to, from) => {
      const outcome = await guard(to, isFirst() ? nowhere : from)
      if (outcome !== true) onRefusal?.(to.path)
      cancelled ||= outcome === false
      return outcome as boolean
    })

  const overrides: Record<PropertyKey, unknown> = {
    beforeEach: wrap('beforeEach'),
    beforeResolve: wrap('beforeResolve'),
    currentRoute: {
      get value() {
        return isFirst() ? nowhere : router.currentRoute.value
      },
    },
  }

  return {
    // A proxy, since the guard replaces `push` and `replace` on the router itself.
    view: new Proxy(router, { get: (target, key) => overrides[key] ?? Reflect.get(target, key) }),
    end() {
      ended = true
      return cancelled && !opened
    },
  }
}
