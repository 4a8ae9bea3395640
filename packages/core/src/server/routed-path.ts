import { hasDotSegment } from '../http/path'
import type { ServerRequest } from './middleware'

/** A plain origin only: routers disagree on where an odd one ends. */
const ORIGIN = /^https?:\/\/([a-z\d-]{1,63}(\.[a-z\d-]{1,63})*|\[[a-f\d:]+\])(:\d+)?(?=\/)/i

/**
 * The request's full path as it arrived, wherever the middleware is mounted. It is `undefined` where a router,
 * a proxy or a file server might read it as another path.
 */
export function routedPath({ originalUrl, url }: ServerRequest): string | undefined {
  const path = (originalUrl ?? url ?? '').replace(ORIGIN, '').split(/[?#]/, 1)[0]!
  return path[0] !== '/' || /\/\/|\\|[^!-~]/.test(path) || hasDotSegment(path) ? undefined : path
}

/** One spelling for the paths that reach the same handler with the same parameters, letter case aside. */
export const plainSpelling = (path: string): string =>
  path
    .replace(/%[2-7][\da-f]/gi, (escape) => {
      const character = decodeURIComponent(escape)
      return /[\w.~@:,;=+$&!'()*-]/.test(character) ? character : escape
    })
    .replace(/%..|[A-Z]/g, (text) => (text[0] === '%' ? text.toUpperCase() : text.toLowerCase()))
