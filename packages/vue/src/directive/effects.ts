import type { Restriction } from './judge'

const CONTROLS = /^(button|fieldset|input|optgroup|option|select|textarea)$/
const IGNORES_READONLY = /^(button|checkbox|color|file|image|radio|range|reset|submit)$/i

const ACTIVATING_EVENTS =
  'click dblclick auxclick contextmenu mousedown mouseup pointerdown pointerup touchstart touchend keydown keypress keyup beforeinput paste dragstart drop submit'

/** Marks whatever has no switch of its own. Browsers do nothing about it, so its events are blocked too. */
export const ARIA_DISABLED = 'aria-disabled'

/** The prop or attribute that does the job, among those that the target has. */
export function switchFor({ effect }: Restriction, has: (name: string) => boolean): string | undefined {
  return effect === 'readonly' && has(effect) ? effect : has('disabled') ? 'disabled' : undefined
}

/** The attribute that restricts an element: its own switch, or failing that `aria-disabled`. */
export function attributeFor(restriction: Restriction, tag: string, type: unknown): string {
  const has = (name: string): boolean =>
    name === 'disabled'
      ? CONTROLS.test(tag)
      : tag === 'textarea' || (tag === 'input' && !IGNORES_READONLY.test(`${type}`))
  return switchFor(restriction, has) ?? ARIA_DISABLED
}

/** A restriction, as it applies to one element. */
export interface Restraint extends Restriction {
  /** Absent for the root of a component that took the restriction as a prop. */
  attribute?: string
}

type Undo = () => void

/**
 * Calls `impose` now, and again whenever the app writes the attribute, which any component that has this
 * element as its root may do at any time. Stopping tells whether the app's write is the latest.
 */
function insist(el: Element, name: string, impose: () => void): () => boolean {
  const observer = new MutationObserver(run)
  function run(): void {
    impose()
    observer.takeRecords()
  }
  observer.observe(el, { attributeFilter: [name] })
  run()
  return () => {
    const rewritten = observer.takeRecords().length > 0
    observer.disconnect()
    return rewritten
  }
}

function hide(el: HTMLElement): Undo {
  const { style } = el
  const isImposed = (): boolean => style.display === 'none' && !!style.getPropertyPriority('display')
  let own = style.display
  const desist = insist(el, 'style', () => {
    if (!isImposed()) own = style.display
    style.setProperty('display', 'none', 'important')
  })
  return () => {
    desist()
    if (isImposed()) style.setProperty('display', own)
  }
}

/** Overrules an attribute. The undo leaves the value that the app wrote last. */
function overrule(el: Element, name: string, choose: (own: string | null) => string): Undo {
  let own: string | null
  const desist = insist(el, name, () => el.setAttribute(name, choose((own = el.getAttribute(name)))))
  return () => {
    if (desist()) return
    if (own === null) el.removeAttribute(name)
    else el.setAttribute(name, own)
  }
}

function stop(event: Event): void {
  // Focus may still move on, a dialog may still close, and a finger may still scroll.
  const { key } = event as KeyboardEvent
  if (key === 'Tab' || key === 'Escape') return
  event.stopImmediatePropagation()
  if (event.type !== 'touchstart') event.preventDefault()
}

function block(el: Element): Undo {
  const types = ACTIVATING_EVENTS.split(' ')
  for (const type of types) el.addEventListener(type, stop, { capture: true, passive: false })
  return () => types.forEach((type) => el.removeEventListener(type, stop, true))
}

function enforce(el: HTMLElement, restraints: Restraint[]): Undo[] {
  if (restraints.some(({ effect }) => effect === 'hide')) return [hide(el)]
  const undo: Undo[] = []
  const reason = restraints.find((restraint) => restraint.reason)?.reason
  if (reason) undo.push(overrule(el, 'title', (own) => own || reason))
  for (const name of new Set(restraints.map(({ attribute }) => attribute))) {
    if (name === ARIA_DISABLED) {
      undo.push(
        overrule(el, name, () => 'true'),
        block(el),
      )
    } else if (name) undo.push(overrule(el, name, (own) => own ?? ''))
  }
  return undo
}

const isSame = (a?: Restraint, b?: Restraint): boolean =>
  a?.effect === b?.effect && a?.reason === b?.reason && a?.attribute === b?.attribute

const restrained = /* @__PURE__ */ new WeakMap<Node, { held: Map<unknown, Restraint>; undo: Undo[] }>()

/**
 * Puts a restraint on an element, or with none lifts it. An element may be the root of several components,
 * each with a directive, so every `holder` has its own restraint and can lift no other.
 */
export function restrain(el: HTMLElement, holder: unknown, restraint?: Restraint): void {
  let state = restrained.get(el)
  if (!state) {
    if (!restraint || el.nodeType !== 1) return
    restrained.set(el, (state = { held: new Map(), undo: [] }))
  }
  if (isSame(restraint, state.held.get(holder))) return
  for (const undo of state.undo) undo()
  if (restraint) state.held.set(holder, restraint)
  else state.held.delete(holder)
  state.undo = enforce(el, [...state.held.values()])
}
