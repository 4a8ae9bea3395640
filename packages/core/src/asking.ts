import type { Asker } from './decide'

/**
 * The asker whose test is running, so that `holds` can reach that user's sources from inside it. It is set only
 * for the length of a synchronous call, so no two requests ever see each other's.
 */
export const asking: { asker?: Asker } = { asker: undefined }

/** Calls one of the app's tests or hooks for an asker. */
export function runFor(asker: Asker | undefined, test: unknown, self: unknown, args: unknown[]): unknown {
  const outer = asking.asker
  asking.asker = asker
  try {
    return (test as (...args: unknown[]) => unknown).apply(self, args)
  } finally {
    asking.asker = outer
  }
}
