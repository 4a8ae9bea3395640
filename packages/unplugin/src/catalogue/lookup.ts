import { type Catalogue, HTTP_METHODS, normalize, segmentsOf } from './catalogue'
import { nearest } from './nearest'

/** A name as it was written, and where in the file. */
export interface Written {
  text: string
  at: number
}

/** Hears what is found in one file. */
export interface Listener {
  use?(kind: keyof Catalogue, name: string, at: number): void
  fault?(at: number, cause: string, fix: string): void
}

/** Looks names up in the catalogue. The `check` functions tell the listener of each use or fault. */
export interface Lookup {
  /** In the catalogue's own spelling. */
  permission(name: string): string | undefined
  isRole(name: string): boolean
  isVerb(name: string): boolean
  /** Whether some permission lies beneath this name. */
  isSubject(name: string): boolean
  checkPermission(name: Written): void
  checkAbility(name: Written): void
  checkRole(name: Written): void
  /** For a verb whose subject only the running app knows. Every name that it may ask for counts as used. */
  checkVerb(verb: Written): void
  fault(at: number, cause: string, fix: string): void
  catalogue: Catalogue
}

export function createLookup(catalogue: Catalogue, { use, fault = () => {} }: Listener): Lookup {
  const { permissions, roles } = catalogue
  const all = (...kinds: (keyof Catalogue)[]): string[] =>
    kinds.flatMap((kind) => [...(catalogue[kind]?.values() ?? [])])

  function withVerb(verb: string): string[] {
    const normal = normalize(verb)
    return [...(permissions ?? [])]
      .filter(([key]) => key === normal || key.endsWith(`.${normal}`))
      .map(([, name]) => name)
  }

  function unknown(what: string, { text, at }: Written, known: string[], option: keyof Catalogue): void {
    const near = nearest(text, known)
    const fix = near ? `Write "${near}", the nearest known name, or add it` : 'Add it'
    fault(at, `The ${what} "${text}" is not in the catalogue`, `${fix} to the ${option} option.`)
  }

  function check(what: string, written: Written, ...kinds: [keyof Catalogue, ...(keyof Catalogue)[]]): void {
    let found = false
    for (const kind of kinds) {
      const name = catalogue[kind]?.get(normalize(written.text))
      if (name === undefined) continue
      found = true
      use?.(kind, name, written.at)
    }
    if (!found && catalogue[kinds[0]]) unknown(what, written, all(...kinds), kinds[0])
  }

  return {
    catalogue,
    fault,
    permission: (name) => permissions?.get(normalize(name)),
    isRole: (name) => !!roles?.has(normalize(name)),
    isVerb: (name) => withVerb(name).length > 0,
    isSubject(name) {
      const start = `${normalize(name)}.`
      return [...(permissions?.keys() ?? [])].some((key) => key.startsWith(start))
    },
    checkPermission: (name) => check('permission', name, 'permissions'),
    checkAbility: (name) => check('ability', name, 'permissions', 'roles'),
    checkRole: (name) => check('role', name, 'roles'),
    checkVerb(verb) {
      const names = withVerb(verb.text)
      for (const name of names) use?.('permissions', name, verb.at)
      if (!permissions || names.length || HTTP_METHODS.includes(normalize(verb.text))) return
      const known = all('permissions')
      unknown('verb', verb, [...known.map((name) => segmentsOf(name).pop()!), ...known], 'permissions')
    },
  }
}
