import type { Engine } from '../access/engine'
import { restrain } from './effects'
import type { Restriction } from './judge'

const followed = /* @__PURE__ */ new WeakMap<Element, () => void>()

/**
 * For an element that reached the DOM unjudged, by a render path that the adapter does not see: keeps it
 * hidden or blocked in the DOM for as long as it is refused.
 */
export function follow(el: HTMLElement, engine: Engine, judge: () => Restriction | undefined): void {
  unfollow(el)
  let restriction: Restriction | undefined
  const apply = (): void => restrain(el, restriction)
  followed.set(
    el,
    engine.platform.watch(() => (restriction = judge()), apply),
  )
  apply()
}

/** Returns whether the element was being followed. */
export function unfollow(el: HTMLElement): boolean {
  followed.get(el)?.()
  return followed.delete(el)
}
