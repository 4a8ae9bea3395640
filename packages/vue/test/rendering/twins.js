import { GlobalRule } from '@vcan/core'
import { expect } from 'vitest'
import { takeMessages } from '../../../../test/support/console.js'
import { component, flush, isVue2, mount, nextTick, reactive, Vue } from '../support/vue.js'

/** `%a` in a template stands for the first of these in one twin, and for the second in the other. */
const GUARDS = {
  a: ['v-can:a', `truth.has('a')`],
  b: [`v-access="'b'"`, `truth.has('b')`],
  notA: ['v-can:a.not', `!truth.has('a')`],
  both: [`v-can:a v-access="'b'"`, `truth.has('a') && truth.has('b')`],
  rule: ['v-can:open', 'truth.open'],
  item: ['v-can:edit="item"', 'item.owner === truth.id'],
}

const withDirective = (template) => template.replace(/%(\w+)/g, (_, name) => GUARDS[name][0])
const withCondition = (template) => template.replace(/%(\w+)/g, (_, name) => `v-if="${GUARDS[name][1]}"`)

class Item {
  constructor(id, owner) {
    Object.assign(this, { id, owner })
  }
}

const isContent = (vnode) => (isVue2 ? vnode.tag : vnode.type !== Vue.Comment)
const flatten = (vnodes = []) =>
  vnodes.flatMap((vnode) => (!isVue2 && vnode.type === Vue.Fragment ? flatten(vnode.children) : vnode))

/** The components that every scene may use. `count` is told of each step in a probe's life. */
function cast(count) {
  const hooks = ['created', 'mounted', 'activated', 'deactivated', isVue2 ? 'destroyed' : 'unmounted']
  const counted = Object.fromEntries(hooks.map((hook) => [hook, () => count(hook)]))
  const Probe = component({
    ...counted,
    props: ['label'],
    template: '<u>{{ label }}<slot /></u>',
  })
  const loading = () => Promise.resolve(Probe)
  return {
    Probe,
    Other: { ...Probe },
    Lazy: isVue2 ? loading : Vue.defineAsyncComponent(loading),
    Box: component({ template: '<div><slot name="head">no head</slot><slot :n="1">empty</slot></div>' }),
    Inspector: {
      render(createElement) {
        const h = isVue2 ? createElement : Vue.h
        const seen = flatten(isVue2 ? this.$scopedSlots.default?.() : this.$slots.default?.()).filter(
          isContent,
        )
        return h('nav', [h('b', `${seen.length}`), ...(isVue2 ? seen : seen.map((v) => Vue.cloneVNode(v)))])
      },
    },
    Plain: isVue2
      ? { functional: true, render: (h, { children }) => h('s', children) }
      : (_, { slots }) => Vue.h('s', slots.default?.()),
  }
}

function functional(template) {
  const { render, staticRenderFns } = component({ template }, { functional: true })
  if (!isVue2) return (props) => render(props, [])
  return {
    functional: true,
    _compiled: true,
    staticRenderFns,
    render: (_, context) => render.call(Object.assign(Object.create(context), context.props)),
  }
}

function mountTwin(scene, write, shared, given) {
  const counts = {}
  const count = (name) => void (counts[name] = (counts[name] ?? 0) + 1)
  const outside = document.body.appendChild(document.createElement('aside'))
  const components = cast(count)
  const common = {
    data: () => shared,
    computed: { outside: () => outside },
    methods: { count },
    directives: {
      spy: isVue2
        ? { bind: () => count('bound'), unbind: () => count('unbound') }
        : { beforeMount: () => count('bound'), unmounted: () => count('unbound') },
    },
  }
  for (const [name, template] of Object.entries(scene.parts ?? {})) {
    components[name] = component({ ...common, components, template: write(template) })
  }
  if (scene.functional) components.Functional = functional(write(scene.functional))
  const mounted = mount({ ...common, components, template: write(scene.template) }, given)

  // Elements are numbered as they are first seen, so equal numbers mean that the same ones were kept, and
  // with them the components that they are the roots of.
  const serials = new Map()
  function describe(node) {
    if (node.nodeType !== 1) return node.nodeType === 3 ? node.data : ''
    if (!serials.has(node)) serials.set(node, serials.size)
    const attributes = [...node.attributes].map(({ name, value }) => ` ${name}="${value}"`).sort()
    const content = [...node.childNodes].map(describe).join('')
    return `<${node.localName}@${serials.get(node)}${attributes.join('')}>${content}</>`
  }
  const describeRef = (ref) => [ref].flat().map((one) => serials.get(one.$el ?? one))
  return {
    ...mounted,
    outside,
    snapshot: () => ({
      html: describe(mounted.el) + describe(outside),
      refs: Object.entries(mounted.vm.$refs)
        .flatMap(([name, ref]) => (ref ? describeRef(ref).map((serial) => `${name}@${serial}`) : []))
        .sort(),
      counts,
    }),
  }
}

/** Renders a scene with the directives and with `v-if`, and expects no difference after any step. */
export async function compareWithVIf(scene, start, steps) {
  // What `v-if` reads. It shares nothing with the user and the rules.
  const truth = reactive({
    id: 1,
    names: [...start],
    open: true,
    has(name) {
      return this.names.includes(name)
    },
  })
  const state = reactive({ n: 0, on: true, slot: 'head', items: [1, 2, 3].map((id) => new Item(id, id % 2)) })
  const setup = (acl) => {
    for (const name of ['a', 'b']) acl.rule(name, GlobalRule, (user) => user.names.includes(name))
    acl.rule('edit', Item, (user, item) => item.owner === user.id)
    acl.rule('open', GlobalRule, true)
  }
  const ours = mountTwin(scene, withDirective, { state }, { user: { id: 1, names: [...start] }, setup })
  const reference = { ...scene, template: scene.vIf ?? scene.template }
  const theirs = mountTwin(reference, withCondition, { state, truth }, { plugins: [] })
  const { access } = ours
  let ids = 3

  const changes = {
    switchUser(n) {
      const user = () => ({ id: n % 2, names: ['a', 'b'].filter((_, bit) => n & (2 << bit)) })
      access.setUser(user())
      Object.assign(truth, user())
    },
    changeUser(n) {
      const name = n % 3 ? 'a' : 'b'
      for (const { names } of [access.user, truth]) {
        if (names.includes(name)) names.splice(names.indexOf(name), 1)
        else names.push(name)
      }
    },
    changeRule: () => access.acl.rule('open', GlobalRule, (truth.open = !truth.open)),
    changeText: () => state.n++,
    toggle: () => Object.assign(state, { on: !state.on, slot: state.on ? 'default' : 'head' }),
    addItem: (n) => state.items.splice(n % 4, 0, new Item(++ids, n % 2)),
    removeItem: (n) => state.items.splice(n % 3, 1),
    reverseItems: () => state.items.reverse(),
    changeItem: (n) => state.items.slice(n % 3, (n % 3) + 1).forEach((item) => (item.owner ^= 1)),
  }

  async function compare() {
    await (scene.async ? flush() : nextTick())
    expect(takeMessages()).toEqual([])
    expect(ours.snapshot()).toEqual(theirs.snapshot())
  }

  try {
    await compare()
    for (const step of steps) {
      for (const [name, n] of step) changes[name](n)
      await compare()
    }
  } finally {
    for (const twin of [theirs, ours]) {
      twin.unmount()
      twin.outside.remove()
    }
    access.dispose()
  }
  await nextTick()
  expect(ours.snapshot().counts).toEqual(theirs.snapshot().counts)
}

export const CHANGES = [
  ...['switchUser', 'changeUser', 'changeUser', 'changeUser', 'changeRule', 'changeText', 'toggle'],
  ...['addItem', 'removeItem', 'reverseItems', 'changeItem'],
]
