import type { Options } from './options'

/** Which of the three directives a name behaves as. */
export type Kind = 'can' | 'role' | 'access'

export interface DirectiveNames {
  /** By the name after `v-`, in either of the spellings that Vue accepts. */
  kinds: ReadonlyMap<string, Kind>
  /** Whether the text may hold one of the directives. A file that cannot is never parsed. */
  mayBeIn(code: string): boolean
}

export const CANNOT = 'cannot'

export function directiveNames({
  directive = 'can',
  aliases = ['role'],
  accessAliases = [],
}: Options): DirectiveNames {
  const kinds = new Map<string, Kind>()
  function add(name: string, kind: Kind): void {
    kinds.set(name, kind).set(name.replace(/\B([A-Z])/g, '-$1').toLowerCase(), kind)
  }
  for (const name of ['access', ...accessAliases]) add(name, 'access')
  for (const name of [directive, ...aliases]) add(name, name === 'role' ? name : 'can')
  const marks = [...kinds.keys(), CANNOT].map((name) => `v-${name}`)
  return { kinds, mayBeIn: (code) => marks.some((mark) => code.includes(mark)) }
}
