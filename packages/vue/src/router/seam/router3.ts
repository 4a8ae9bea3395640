import type { Location, Route, RouteRecord } from '../route'
import type { Navigator, Outcome } from './navigator'

type Callback = (result?: unknown) => void

/** The `type` of the failure for a navigation to the page that is open. */
const DUPLICATED = 16

export interface Router3 {
  currentRoute: Route
  history: { transitionTo(location: unknown, onComplete?: Callback, onAbort?: Callback): void }
  resolve(location: Location): { route: Route }
  getRoutes?(): RouteRecord[]
  replace(location: Location, onComplete: Callback, onAbort: Callback): void
  beforeEach(guard: (to: Route, from: Route, next: (outcome?: Outcome) => void) => void): () => void
}

export function router3Navigator(instance: object): Navigator {
  const router = instance as Router3
  // Router 3 follows a record's redirect while it resolves.
  const resolve = (location: Location): Route => router.resolve(location).route
  let underWay: object | undefined

  return {
    current: () => router.currentRoute,
    busy: () => !!underWay,
    resolve,
    landing: resolve,
    records: () => router.getRoutes?.() ?? [],
    replace: (location) =>
      new Promise((done) =>
        router.replace(
          location,
          () => done(),
          () => done(),
        ),
      ),
    hook({ before, idle }) {
      const { history } = router
      const { transitionTo } = history
      let hooked = true
      let chain = {}
      let justAborted = false

      // No hook tells of an aborted navigation, but every navigation goes through this method. A redirect
      // is an abort and then, in the same turn, a new transition.
      history.transitionTo = (location, onComplete, onAbort) => {
        if (!justAborted) chain = {}
        justAborted = false
        const mine = (underWay = {})
        const ending =
          (callback: Callback | undefined, aborted: boolean): Callback =>
          (result) => {
            callback?.(result)
            if (underWay !== mine) return
            underWay = undefined
            justAborted = aborted && (result as { type?: number } | undefined)?.type !== DUPLICATED
            Promise.resolve().then(() => {
              justAborted = false
              if (hooked && !underWay) idle()
            })
          }
        try {
          transitionTo.call(history, location, ending(onComplete, false), ending(onAbort, true))
        } catch (error) {
          ending(undefined, false)()
          throw error
        }
      }

      const remove = router.beforeEach((to, from, next) => {
        before(to, from, chain).then((outcome) => {
          // Router 3 would follow the redirect of a navigation that a newer one has overtaken.
          const overtaken = 'pending' in history && history.pending !== to
          next(outcome === true || overtaken ? undefined : outcome)
        })
      })
      return () => {
        hooked = false
        remove()
      }
    },
  }
}
