import type { Source } from '@vcan/core'

/** Grants the names that the user holds, letter for letter: no wildcard, separator or letter case is read. */
export const exactNames: Source<{ readonly abilities: ReadonlySet<string> }> = {
  name: 'v-access',
  bind: (user) => ({
    ask: ({ verb, subjectName }) => (subjectName === undefined && user?.abilities.has(verb)) || undefined,
  }),
}
