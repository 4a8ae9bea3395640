import type { User } from '@vcan/core'
import type { H3Event } from 'h3'

type Guest = null | undefined | false

/** The type of `loadUser`. It runs on the server for each request, and in the browser on `access.refresh()`. */
export type LoadUser<U = User> = (context: {
  /** The request. In the browser there is none. */
  event?: H3Event
  /** Nuxt's `$fetch`. On the server it passes the request's cookies and headers on. */
  fetch: <T = U | Guest>(url: string, options?: { headers?: Record<string, string> }) => Promise<T>
}) => U | Guest | PromiseLike<U | Guest>

/** How a load ended. It has no room for the error, which may hold secrets. */
export interface Loaded {
  user: unknown
  failed?: boolean
}

/** What the server plugin leaves on each request, as `event.context.vcan`. */
export interface RequestState {
  /** Calls the loader, the first time. It never rejects. */
  load(): Promise<Loaded>
  /** Whether the response is stored and served to other people. */
  isShared(): boolean
}

export function logFailedLoad(where: string, error: unknown): void {
  console.error(`[vcan] loadUser threw, ${where}, so the user is a guest. Return null for a guest.`, error)
}
