import type { Restriction } from './judge'

const CONTROLS = /^(button|fieldset|input|optgroup|option|select|textarea)$/
const IGNORES_READONLY = /^(button|checkbox|color|file|image|radio|range|reset|submit)$/i

const ACTIVATING_EVENTS =
  'click dblclick auxclick contextmenu mousedown mouseup pointerdown pointerup touchstart touchend keydown keypress keyup beforeinput paste dragstart drop submit'

/** The prop or attribute that does the job, among those that the target has. */
export function switchFor({ effect }: Restriction, has: (name: string) => boolean): string | undefined {
  return effect === 'readonly' && has(effect) ? effect : has('disabled') ? 'disabled' : undefined
}

/** The attribute that restricts an element: its own switch, or failing that `aria-disabled`. */
export function attributesFor(
  restriction: Restriction,
  tag: unknown,
  type: unknown,
): Record<string, unknown> {
  const name = switchFor(restriction, (name) =>
    name === 'disabled'
      ? CONTROLS.test(`${tag}`)
      : tag === 'textarea' || (tag === 'input' && !IGNORES_READONLY.test(`${type}`)),
  )
  return name ? { [name]: true } : { 'aria-disabled': 'true' }
}

function block(event: Event): void {
  // Focus may still move on, a dialog may still close, and a finger may still scroll.
  const { key } = event as KeyboardEvent
  if (key === 'Tab' || key === 'Escape') return
  event.stopImmediatePropagation()
  if (event.type !== 'touchstart') event.preventDefault()
}

const undoers = /* @__PURE__ */ new WeakMap<Element, (() => void)[]>()

/**
 * Does in the DOM whatever a restriction still needs there, after undoing what the last one did, and only
 * that. `switched` says that the element is the root of a component which took the restriction as a prop.
 */
export function restrain(el: HTMLElement, restriction?: Restriction, switched?: boolean): void {
  undoers.get(el)?.forEach((undo) => undo())
  undoers.delete(el)
  if (!restriction || el.nodeType !== 1) return
  const undo: (() => void)[] = []
  undoers.set(el, undo)

  function setAttribute(name: string, value: string): void {
    const before = el.getAttribute(name)
    el.setAttribute(name, value)
    undo.push(() => {
      if (el.getAttribute(name) !== value) return
      if (before === null) el.removeAttribute(name)
      else el.setAttribute(name, before)
    })
  }

  const { style } = el
  if (restriction.effect === 'hide') {
    const before = style.display
    style.setProperty('display', 'none', 'important')
    undo.push(() => style.getPropertyPriority('display') && style.setProperty('display', before))
    return
  }
  if (restriction.reason && !el.getAttribute('title')) setAttribute('title', restriction.reason)
  if (switched) return

  const [name] = Object.keys(attributesFor(restriction, el.localName, el.getAttribute('type')))
  if (name !== 'aria-disabled' && el.hasAttribute(name!)) return
  if (el.getAttribute('aria-disabled') !== 'true') setAttribute('aria-disabled', 'true')
  for (const type of ACTIVATING_EVENTS.split(' ')) {
    el.addEventListener(type, block, { capture: true, passive: false })
    undo.push(() => el.removeEventListener(type, block, true))
  }
}
