/** What a client escapes in a path, or may: browsers differ on `^` and `|`. */
const ESCAPED = /[^!-~]|["<>^`{|}]/gu

const escape = (character: string): string =>
  encodeURIComponent(/\p{Surrogate}/u.test(character) ? '\uFFFD' : character)

/**
 * The spelling in which paths are compared. Like Express, it ignores letter case and decodes nothing:
 * `/users/%6De` does not reach the route `/users/me`, so it must not match that entry.
 */
export const comparable = (text: string): string => text.replace(ESCAPED, escape).toLowerCase()

export const hasDotSegment = (path: string): boolean => /\/(\.|%2e){1,2}(\/|$)/i.test(path)

/** Two slashes stay, since they hold an empty segment. */
export const withoutTrailingSlash = (path: string): string =>
  /[^/]\/$/.test(path) ? path.slice(0, -1) : path

const partsOf = (path: string): string[] =>
  path === '/' ? [] : withoutTrailingSlash(path).slice(1).split('/')

export const segmentsOf = (path: string): string[] => partsOf(comparable(path))

/** The path less the base, or `undefined` if it is outside. Only whole segments count. */
export function beneath(base: string, path: string): string | undefined {
  const prefix = base.split('/').filter(Boolean)
  const parts = path.split('/').slice(1)
  if (prefix.some((segment, index) => comparable(segment) !== comparable(parts[index] ?? '')))
    return undefined
  return withoutTrailingSlash(`/${parts.slice(prefix.length).join('/')}`)
}
