import type { Engine } from '../access/engine'
import { inspect, type Inspection } from './inspect'
import type { Route, RouterLike } from './route'
import {
  createNavigator,
  type Destination,
  type Navigation,
  type Navigator,
  type Outcome,
} from './seam/navigator'
import { createTargets } from './targets'

/** A refusal that has been sent on. */
interface Sent {
  refused: Route
  /** The path that its target ends on. */
  landing: string
  toLogin?: boolean
}

/** How often a route is judged when the user or the rules keep changing under the check. */
const MOST_ROUNDS = 3

const guarded = /* @__PURE__ */ new WeakMap<Engine, WeakSet<RouterLike>>()

export function guardRouter(engine: Engine, router: RouterLike): void {
  const navigator = createNavigator(router)
  const routers = guarded.get(engine) ?? new WeakSet()
  if (routers.has(router)) return
  guarded.set(engine, routers.add(router))
  guard(engine, navigator)
}

function guard(engine: Engine, navigator: Navigator): void {
  const targets = createTargets(engine.settings, navigator)
  const chains = new WeakMap<object, Sent>()
  /** The judgings of the page that is open, and of the last navigation that passed. */
  let open: Inspection | undefined
  let passed: Inspection | undefined
  /** Set while the guard's own navigation leaves the open page. */
  let leaving: Sent | undefined
  /** The open page, while it is being judged again. */
  let reviewing: Route | undefined
  let active = true

  async function judge(route: Route, from: Route, isTarget: boolean): Promise<Inspection> {
    for (let round = 1; ; round++) {
      const inspection = await inspect(engine, targets, { route, from, isTarget }, () =>
        Promise.resolve().then(review),
      )
      if (!inspection.stale) return inspection
      inspection.stop()
      if (round === MOST_ROUNDS) {
        console.error(
          `[vcan] The user or rules kept changing, in route "${route.path}". A requirement must not change them.`,
        )
        return { ...inspection, stale: false, refusal: { depth: route.matched.length - 1 } }
      }
    }
  }

  /** Where a refusal goes, or nowhere when that would be a loop. */
  function sendOn(
    { route, from, refusal }: Inspection,
    canGoBack: boolean,
    earlier?: Sent,
  ): [Destination, Sent] | [] {
    const toLogin = refusal!.needsUser
    let problem = `"${route.fullPath}" is refused too`
    // A guest may go on from a fail route to the login route; nothing goes further.
    if (!earlier || (toLogin && !earlier.toLogin)) {
      try {
        const destination = targets.choose(refusal!, route, from, canGoBack)
        if (navigator.resolve(destination).fullPath !== route.fullPath) {
          return [destination, { refused: route, landing: navigator.landing(destination).path, toLogin }]
        }
      } catch (error) {
        problem = `cannot be reached: ${(error as Error)?.message}`
      }
    }
    const refused = (earlier?.refused ?? route).fullPath
    console.error(
      `[vcan] Route "${refused}" was refused, and its target ${problem}. Send refusals to a route that they may open.`,
    )
    return []
  }

  async function before({ to, from, chain, overtaken }: Navigation): Promise<Outcome> {
    // The second call judges only if something has changed while other guards ran or the code was fetched.
    if (passed?.route === to && !passed.stale) return true
    if (leaving?.landing === to.path && !chains.has(chain)) chains.set(chain, leaving)
    const earlier = chains.get(chain)
    const inspection = await judge(to, from, earlier?.landing === to.path)
    const wanted = active && !overtaken()
    if (wanted && !inspection.refusal) {
      passed?.stop()
      passed = inspection
      return true
    }
    inspection.stop()
    const [destination, sent] = wanted ? sendOn(inspection, from.matched.length > 0, earlier) : []
    if (sent) chains.set(chain, sent)
    return destination ?? false
  }

  /** Judges the open page again if it may have changed, and leaves it when it is refused. */
  async function review(): Promise<void> {
    const route = navigator.current()
    if (passed?.route === route) {
      open?.stop()
      open = passed
      passed = undefined
    }
    const known = open?.route === route ? open : undefined
    if (!active || !route.matched.length || reviewing === route || (known && !known.stale)) return
    // The app's own navigation goes first: it may be leaving already. Its end calls this again.
    if (navigator.busy()) return

    reviewing = route
    open?.stop()
    const inspection = await judge(route, known?.from ?? route, !!known?.isTarget)
    if (reviewing === route) reviewing = undefined
    if (!active || navigator.current() !== route) return inspection.stop()
    open = inspection
    if (inspection.refusal) {
      if (navigator.busy()) inspection.stale = true
      else {
        // Not back to `$from`: the user has often lost that page too.
        const [destination, sent] = sendOn(inspection, false)
        leaving = sent
        if (destination) await navigator.replace(destination)
        leaving = undefined
      }
    }
    return review()
  }

  for (const unhook of navigator.hook({ before, after: review })) engine.cleanups.add(unhook)
  engine.cleanups.add(() => {
    active = false
    open?.stop()
    passed?.stop()
  })
  // The app may be running already.
  Promise.resolve().then(review)
}
