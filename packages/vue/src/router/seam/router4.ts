import type { Location, Route, RouteRecord } from '../route'
import type { Navigator, Outcome } from './navigator'

type Redirected = Route & { redirectedFrom?: Route }

export interface Router4 {
  currentRoute: { value: Route }
  resolve(location: Location): Route
  getRoutes(): RouteRecord[]
  push(location: Location): Promise<unknown>
  replace(location: Location): Promise<unknown>
  beforeEach(guard: (to: Redirected, from: Route) => Promise<Outcome>): () => void
  afterEach(hook: (to: Route) => void): () => void
}

const MOST_REDIRECTS = 30

export function router4Navigator(instance: object): Navigator {
  const router = instance as Router4
  let underWay: object | undefined

  return {
    current: () => router.currentRoute.value,
    busy: () => !!underWay,
    resolve: (location) => router.resolve(location),
    landing(location) {
      let route = router.resolve(location)
      for (let hops = 0; hops < MOST_REDIRECTS; hops++) {
        const redirect = route.matched[route.matched.length - 1]?.redirect
        if (!redirect) break
        route = router.resolve(
          typeof redirect === 'function' ? redirect(route, router.currentRoute.value) : redirect,
        )
      }
      return route
    },
    records: () => router.getRoutes(),
    async replace(location) {
      await router.replace(location).catch(() => {})
    },
    hook({ before, idle }) {
      let hooked = true
      // Guards start some ticks after `push`, and no hook tells that a navigation is coming.
      for (const method of ['push', 'replace'] as const) {
        const navigate = router[method]
        router[method] = (location) => {
          const mine = (underWay = navigate(location))
          return mine.finally(() => {
            if (underWay !== mine) return
            underWay = undefined
            if (hooked) idle()
          })
        }
      }
      const removers = [
        router.beforeEach((to, from) => before(to, from, to.redirectedFrom ?? to)),
        router.afterEach(() => underWay || idle()),
      ]
      return () => {
        hooked = false
        for (const remove of removers) remove()
      }
    },
  }
}
