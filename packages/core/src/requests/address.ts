import { beneath } from '../http/path'

/** Stands in for the page where there is none, so that relative addresses can still be compared. */
const NO_PAGE = 'http://no-page.invalid/'

/** Where a request is going. */
export interface Target {
  url: URL
  /** Whether it has the base's origin. */
  sameOrigin: boolean
  /** The path less the base. `undefined` outside the base. */
  path: string | undefined
}

/** What `fetch` and `XMLHttpRequest` resolve against. */
function pageAddress(): string | undefined {
  const page = globalThis.document?.baseURI ?? globalThis.location?.href
  return page?.startsWith('about:') ? undefined : page
}

/** Throws a `TypeError` for an address that no client could send. `baseURL` is the client's own base. */
export function locate(address: string, base: string | undefined, baseURL?: string): Target {
  const page = pageAddress()
  const url = new URL(address, page ?? NO_PAGE)
  // With no page and no base there is no origin to hold the request to.
  const home = new URL(baseURL || '/', page ?? (base || baseURL || !url.host ? NO_PAGE : url))
  const root = base ? new URL(base, home) : home
  // Not `origin`, which is "null" for every address in an app's own scheme.
  const sameOrigin = url.protocol === root.protocol && url.host === root.host
  return { url, sameOrigin, path: sameOrigin ? beneath(root.pathname, url.pathname) : undefined }
}
