import type { Location, Route, RouteRecord, RouterLike } from '../route'
import { router3Navigator } from './router3'
import { router4Navigator } from './router4'

/** Always has a path: Router 3 takes a location without one as leave to go on. */
export interface Destination {
  path: string
  query: object
  hash: string
  replace?: boolean
}

/** `true` goes on, `false` cancels, and a destination redirects. */
export type Outcome = boolean | Destination

export interface NavigationHooks {
  /** `chain` is the same object for a navigation and all of its redirects. */
  before(to: Route, from: Route, chain: object): Promise<Outcome>
  /** A navigation has ended, in any way, and no other is under way. */
  idle(): void
}

/** All that differs between Router 3 and Router 4 or 5. Nothing outside this folder asks for a version. */
export interface Navigator {
  current(): Route
  /** Whether a navigation is under way. */
  busy(): boolean
  resolve(location: Location): Route
  /** The route that a location ends on, after the records' own redirects. */
  landing(location: Location): Route
  records(): RouteRecord[]
  /** Never rejects: the router reports errors itself. */
  replace(location: Location): Promise<void>
  /** Returns the function that removes the hooks. */
  hook(hooks: NavigationHooks): () => void
}

export function createNavigator(router: RouterLike): Navigator {
  if (typeof router?.beforeEach !== 'function')
    throw new TypeError('[vcan] The router is not a Vue Router instance.')
  return 'matcher' in router ? router3Navigator(router) : router4Navigator(router)
}
