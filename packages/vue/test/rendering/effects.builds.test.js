import { describe, expect, it, vi } from 'vitest'
import { flush, isVue2, reactive, Vue, transformed } from '../support/vue.js'
import { mountRefused } from './gate.js'

/** Whether an event reaches its target with its default action intact. */
function gets(target, type = 'click', init = {}) {
  const listener = vi.fn()
  target.addEventListener(type, listener, { once: true })
  const event = new KeyboardEvent(type, { bubbles: true, cancelable: true, ...init })
  const allowed = target.dispatchEvent(event)
  expect(listener).toHaveBeenCalledTimes(+allowed)
  return allowed
}

const isBlocked = (el) => el.getAttribute('aria-disabled') === 'true' && !gets(el)
const isFree = (el) => !el.hasAttribute('aria-disabled') && gets(el)

const Field = {
  props: { disabled: Boolean, readonly: Boolean },
  template: '<p>{{ disabled }} {{ readonly }}</p>',
}
const Toggle = { props: ['disabled'], template: '<p>{{ !!disabled }}</p>' }

it('leaves <!-- -->, or once compiled the comment of v-if, in place of a hidden element', () => {
  expect(mountRefused('<div><p v-can:edit>x</p><p v-can:edit.hide /></div>').find('div').innerHTML).toBe(
    (transformed ? (isVue2 ? '<!---->' : '<!--v-if-->') : '<!-- -->').repeat(2),
  )
})

describe('a control', () => {
  it.each([
    ...['button', 'input', 'select', 'textarea', 'fieldset', 'option'].map((tag) => [
      tag,
      'disable',
      'disabled',
    ]),
    ...['input', 'input type="date"', 'textarea'].map((tag) => [tag, 'readonly', 'readonly']),
    ...['input type="checkbox"', `input :type="'radio'"`, 'input type="range"', 'select', 'button'].map(
      (tag) => [tag, 'readonly', 'disabled'],
    ),
  ])('<%s> with .%s is %s until a grant', async (tag, modifier, attribute) => {
    const { find, grant, refuse } = mountRefused(`<main><${tag} v-can:edit.${modifier} /></main>`)
    const control = find('main > *')
    const names = () => control.getAttributeNames().filter((name) => name !== 'type')
    expect(names()).toEqual([attribute])
    await grant()
    expect(names()).toEqual([])
    await refuse()
    expect(names()).toEqual([attribute])
    expect(control.isConnected).toBe(true)
  })

  it.each([
    ['disable', 'disabled'],
    ['readonly', 'readonly'],
  ])("with .%s respects the app's own :%s", async (modifier, name) => {
    const { find, grant, refuse, set } = mountRefused(`<input :${name}="state.own" v-can:edit.${modifier}>`, {
      state: { own: true },
    })
    const own = (value) => () => set({ own: value })
    const seen = []
    for (const step of [grant, own(false), refuse, own(true), own(false), grant, refuse, own(true), grant]) {
      await step()
      seen.push(+find('input').hasAttribute(name))
    }
    expect(seen).toEqual([1, 0, 1, 1, 1, 0, 1, 1, 1])
  })

  it("stays disabled whatever its component's parent passes", async () => {
    const { find, set } = mountRefused(
      {
        components: { Save: { template: '<button v-can:edit.disable />' } },
        template: '<Save :disabled="state.own" />',
      },
      { state: { own: true } },
    )
    await set({ own: false })
    await flush()
    expect(find('button').disabled).toBe(true)
  })
})

describe('anything else', () => {
  const events = ['click', 'dblclick', 'auxclick', 'mousedown', 'pointerdown', 'touchend', 'keydown', 'keyup']

  it.each(['disable', 'readonly'])(
    'is blocked by .%s, with all that is in it, until a grant',
    async (modifier) => {
      const { find, grant } = mountRefused(`<div v-can:edit.${modifier}><a href="#x"><b>x</b></a></div>`)
      const passing = () => ['div', 'b'].flatMap((tag) => events.filter((type) => gets(find(tag), type)))
      expect(find('div').getAttribute('aria-disabled')).toBe('true')
      expect(passing()).toEqual([])
      await grant()
      expect(find('div').getAttributeNames()).toEqual([])
      expect(passing()).toEqual([...events, ...events])
    },
  )

  it("does not run a link's own handler", async () => {
    const { find, vm, grant } = mountRefused(
      '<a href="#x" v-can:edit.disable @click.prevent="state.clicks++" />',
      {
        state: { clicks: 0 },
      },
    )
    find('a').click()
    expect(vm.state.clicks).toBe(0)
    await grant()
    find('a').click()
    expect(vm.state.clicks).toBe(1)
  })

  it('lets focus move on and a dialog close', () => {
    const link = mountRefused('<a href="#x" v-can:edit.disable />').find('a')
    expect(['Enter', ' ', 'Tab', 'Escape'].filter((key) => gets(link, 'keydown', { key }))).toEqual([
      'Tab',
      'Escape',
    ])
  })

  it.each(['a', 'Anchor'])("<%s> gets the app's latest aria-disabled back", async (tag) => {
    const { find, grant, refuse, set } = mountRefused(
      {
        components: { Anchor: { template: '<a />' } },
        template: `<${tag} :aria-disabled="state.own" v-can:edit.disable />`,
      },
      { state: { own: 'false' } },
    )
    const own = (value) => () => set({ own: value })
    const seen = []
    for (const step of [grant, refuse, own('true'), grant, refuse, own(null), grant]) {
      await step()
      await flush()
      seen.push(find('a').getAttribute('aria-disabled'))
    }
    expect(seen).toEqual(['false', 'true', 'true', 'true', 'true', 'true', null])
  })

  it('follows the directives of the vnode that Vue reuses it for', async () => {
    const { find, set } = mountRefused(
      `<div><a v-if="state.n === 0" v-can:edit.disable /><a v-else-if="state.n === 1" v-can:ban.disable /><a v-else id="x" /></div>`,
      { state: { n: 0 } },
    )
    await set({ n: 1 })
    expect(isBlocked(find('a'))).toBe(true)
    await set({ n: 2 })
    expect(isFree(find('a'))).toBe(true)
  })
})

describe('the reason', () => {
  it.each(['button', 'a', 'Toggle'])('is the title of <%s> while it is refused', async (tag) => {
    const { find, grant, refuse } = mountRefused({
      components: { Toggle },
      template: `<main><${tag} v-can:explain.disable /></main>`,
    })
    const target = find('main > *')
    expect(target.title).toBe('Locked')
    await refuse('Archived')
    expect(target.title).toBe('Archived')
    await grant()
    expect(target.hasAttribute('title')).toBe(false)
  })

  it("gives way to the app's own title", async () => {
    const { find, grant, refuse, set } = mountRefused('<button :title="state.own" v-can:explain.disable />', {
      state: { own: 'Save' },
    })
    const own = (value) => () => set({ own: value })
    const seen = []
    for (const step of [flush, grant, refuse, own(null), own('Send'), grant]) {
      await step()
      await flush()
      seen.push(find('button').title)
    }
    expect(seen).toEqual(['Save', 'Save', 'Save', 'Locked', 'Send', 'Send'])
  })
})

describe('a component', () => {
  const functional = isVue2
    ? { functional: true, props: ['disabled'], render: (h, { props }) => h('p', `${!!props.disabled}`) }
    : Object.assign((props) => Vue.h('p', `${!!props.disabled}`), { props: ['disabled'] })

  it.each([
    ['that has both props', 'disable', Field, 'true false', 'false false'],
    ['that has both props', 'readonly', Field, 'false true', 'false false'],
    ['that has only disabled', 'readonly', Toggle, 'true', 'false'],
    [
      'that has the prop from a mixin',
      'disable',
      { ...Toggle, props: [], mixins: [{ props: ['disabled'] }] },
      'true',
      'false',
    ],
    ['that is functional', 'disable', functional, 'true', 'false'],
  ])('%s takes .%s as a prop', async (_, modifier, Target, refused, granted) => {
    const { find, text, grant } = mountRefused({
      components: { Target },
      template: `<div><Target v-can:edit.${modifier} /></div>`,
    })
    expect(text()).toBe(refused)
    expect(isFree(find('p'))).toBe(true)
    await grant()
    expect(text()).toBe(granted)
  })

  it("keeps the app's own :disabled after a grant", async () => {
    const { text, grant, set } = mountRefused(
      { components: { Toggle }, template: '<Toggle :disabled="state.own" v-can:edit.disable />' },
      { state: { own: false } },
    )
    expect(text()).toBe('true')
    await set({ own: true })
    await grant()
    expect(text()).toBe('true')
    await set({ own: false })
    expect(text()).toBe('false')
  })

  it('without the prop is blocked, even if its root was disabled at first', async () => {
    const Save = { data: () => ({ busy: true }), template: '<button :disabled="busy" />' }
    const { find, vm, grant } = mountRefused({
      components: { Save },
      template: '<Save ref="save" v-can:edit.disable />',
    })
    vm.$refs.save.busy = false
    await flush()
    expect(isBlocked(find('button'))).toBe(true)
    await grant()
    expect(isFree(find('button'))).toBe(true)
  })

  it('is restricted once it has loaded', async () => {
    const load = () => Promise.resolve({ render: (h) => (isVue2 ? h : Vue.h)('a') })
    const { find, grant } = mountRefused({
      components: { Lazy: isVue2 ? load : Vue.defineAsyncComponent(load) },
      template: '<div><Lazy v-can:edit.disable /></div>',
    })
    await flush()
    expect(isBlocked(find('a'))).toBe(true)
    await grant()
    expect(isFree(find('a'))).toBe(true)
  })

  it.each(['Swap', 'Wrapper'])('<%s> stays blocked when its root is swapped', async (tag) => {
    const roots = reactive({ n: 0 })
    const Swap = { data: () => ({ roots }), template: '<a v-if="roots.n === 1" /><b v-else-if="roots.n" />' }
    const { find, grant } = mountRefused({
      components: { Swap, Wrapper: { components: { Swap }, template: '<Swap />' } },
      template: `<main><${tag} v-can:edit.disable /></main>`,
    })
    for (const n of [1, 2]) {
      roots.n = n
      await flush()
      expect(isBlocked(find('main > *'))).toBe(true)
    }
    await grant()
    expect(isFree(find('b'))).toBe(true)
    roots.n = 1
    await flush()
    expect(isFree(find('a'))).toBe(true)
  })

  it('with several roots has each of them blocked', async () => {
    const Pair = isVue2
      ? { functional: true, render: (h) => [h('a'), h('b')] }
      : { template: '<a />text<b />' }
    const { find, grant } = mountRefused({
      components: { Pair },
      template: '<div><Pair v-can:edit.disable /></div>',
    })
    expect([find('a'), find('b')].map(isBlocked)).toEqual([true, true])
    await grant()
    expect([find('a'), find('b')].map(isFree)).toEqual([true, true])
  })

  it.each([
    ['edit', 'ban'],
    ['ban', 'edit'],
  ])('with %s outside and %s on its root is not freed by one grant', async (outer, inner) => {
    const { find, grant } = mountRefused({
      components: { Anchor: { template: `<a v-can:${inner}.disable />` } },
      template: `<Anchor v-can:${outer}.disable />`,
    })
    await grant()
    expect(isBlocked(find('a'))).toBe(true)
  })
})

describe('several directives on one element', () => {
  it('must all pass', async () => {
    const { find, grant } = mountRefused(
      '<div><input v-can:view.disable v-can:edit.disable><button v-can:ban.disable v-can:edit.disable /></div>',
    )
    expect(find('input').disabled).toBe(true)
    await grant()
    expect([find('input').disabled, find('button').disabled]).toEqual([false, true])
  })

  it.each([
    ['v-can:ban.readonly v-can:edit', undefined],
    ['v-can:edit v-can:ban.readonly', undefined],
    ['v-can:ban.readonly v-can:edit.disable', ['disabled']],
    ['v-can:edit.disable v-can:ban.readonly', ['disabled']],
  ])('%s has the strictest effect', async (directives, refused) => {
    const { find, grant } = mountRefused(`<div><input ${directives}></div>`)
    expect(find('input')?.getAttributeNames()).toEqual(refused)
    await grant()
    expect(find('input').getAttributeNames()).toEqual(['readonly'])
  })
})
