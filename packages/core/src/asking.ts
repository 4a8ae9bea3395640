import type { Asker } from './decide'

/**
 * The asker whose question is being decided, so that `holds` can reach that user's sources from inside any
 * test. It is set only for the length of a synchronous call, so no two requests ever see each other's.
 */
export const asking: { asker?: Asker } = { asker: undefined }

/** `promise.then(next)`, with `next` still part of the question that is being decided now. */
export function later<T, R>(promise: PromiseLike<T>, next: (value: T) => R | PromiseLike<R>): Promise<R> {
  const { asker } = asking
  return Promise.resolve(promise).then((value) => {
    asking.asker = asker
    try {
      return next(value)
    } finally {
      asking.asker = undefined
    }
  })
}
