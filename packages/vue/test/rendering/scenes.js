import fc from 'fast-check'
import { isVue2 } from '../support/vue.js'

// `%a` and the like are guards: see twins.js. `vIf` is the reference where it cannot be the same template.

const div = (content) => `<div>${content}</div>`
const N = '{{ state.n }}'
const HOOKS = `:css="false" @enter="(el, done) => { count('enter'); done() }" @leave="(el, done) => { count('leave'); done() }"`

/** Vue 3 evaluates `v-if` before `v-for` on one element, so its reference needs a `<template>`. */
function loop(source, key, tag, guard, content, around = div) {
  const keyed = key ? `:key="${key}"` : ''
  const template = around(`<${tag} v-for="${source}" ${keyed} ${guard}>${content}</${tag}>`)
  const vIf = around(`<template v-for="${source}" ${keyed}><${tag} ${guard}>${content}</${tag}></template>`)
  return isVue2 ? { template } : { template, vIf }
}

const everywhere = {
  elements: div(`<p %a ref="p" :title="state.n">${N}<b :id="state.n">x</b></p><hr %b ref="hr"><i>${N}</i>`),
  'like siblings': div(`<p %a>1</p><p>2</p><p %b>3</p><p %notA>4</p><p %rule>5</p>`),
  'like components': div(`<Probe %a label="1" ref="one"/><Probe label="2"/><Probe %b :label="state.n"/>`),
  'nested guards': div(`<p %a><Probe %b ref="in"><i %rule ref="i">${N}</i></Probe><Probe/></p>`),
  'two directives': div(`<Probe %both/><p %both>${N}</p>`),
  'the root': `<p %a ref="root"><Probe :label="state.n"/></p>`,
  'a keyed list': loop('item in state.items', 'item.id', 'Probe', '%item ref="row"', `{{ item.id }}${N}`),
  'an unkeyed list': loop('item in state.items', '', 'p', '%item', '<Probe :label="item.id"/>'),
  'a constant list': loop('i in 3', 'i', 'p', '%a', `<b :id="state.n">{{ i }}</b><Probe :label="state.n"/>`),
  'a constant unkeyed list': loop('i in 2', '', 'p', '%a', `<b>${N}</b><Probe %b/><Probe/>`),
  'a constant list of components': loop('i in 2', 'i', 'Probe', '%a', N),
  'guards in rows': div(`<p v-for="item in state.items" :key="item.id"><Probe %item/><b %a ref="b"/></p>`),
  'beside v-if and v-else': div(
    `<Probe %a/><Probe v-if="state.on"/><p v-else><Probe %b/></p><Probe %notA/><p v-if="state.on"><i %a/></p>`,
  ),
  'on v-if': {
    template: div(`<Probe v-if="state.on" %a/><i>${N}</i>`),
    vIf: div(`<template v-if="state.on"><Probe %a/></template><i>${N}</i>`),
  },
  'on v-else': {
    template: div(`<p v-if="state.on">on</p><Probe v-else %a/>`),
    vIf: div(`<p v-if="state.on">on</p><template v-else><Probe %a/></template>`),
  },
  'other directives': div(
    `<p %a v-show="state.on" v-spy>x</p><Probe v-spy %b v-show="state.on"/><input %a v-model="state.n"><b %b v-text="state.n"/>`,
  ),
  svg: div(`<svg %a><g %b><circle :r="state.n"/></g></svg>`),
  'dynamic components': div(`<component :is="state.on ? 'Probe' : 'p'" %a>${N}</component><Probe/>`),
  'component roots': {
    parts: { Inner: `<p %a><Probe/>${N}</p>`, Outer: '<Inner %b/>' },
    template: div(
      `<Inner :class="'c' + state.n" ref="inner"/><Outer v-show="state.on"/><Outer %rule id="x"/>`,
    ),
  },
  'named slots and their fallback': div(
    `<Box><template #head><Probe %a/></template><Probe %b>${N}</Probe></Box><Box><p %a/><p %b/></Box>`,
  ),
  'scoped slots': div(`<Box #default="{ n }"><Box><Probe %a :label="n + state.n" ref="deep"/></Box></Box>`),
  'siblings that differ only in their slots': div(
    `<Box %a><template #head>granted</template></Box><Box %notA><template #head>refused</template></Box>`,
  ),
  'siblings that differ only deep in their slots': div(
    ['%a', '', '%notA', '%b']
      .map((guard, i) => `<p ${guard}><Box #head><Box #head>${i}</Box></Box></p>`)
      .join(''),
  ),
  'dynamic slots': div(
    `<Box><template v-if="state.on" #head><Probe %a/><Probe/></template></Box>
    <Box><template #[state.slot]><Probe %b/></template></Box>
    <Box><template v-for="name in ['head', 'default']" #[name]><Probe %a :label="name"/></template></Box>`,
  ),
  'forwarded slots': {
    parts: { Relay: '<Box><template #head><slot name="head"><Probe %b/></slot></template><slot/></Box>' },
    template: div(`<Relay><Probe %a/></Relay><Relay><template #head><i %a>${N}</i></template></Relay>`),
  },
  'guards in fallback content': {
    parts: { Card: div('<slot><Probe %a/><Probe/><Probe %b/></slot>') },
    template: div(`<Card/><Card><i %rule/></Card>`),
  },
  'a guard around a slot': {
    parts: { Card: div('<p %a><slot/></p>') },
    template: div(`<Card><Probe %b/>${N}</Card>`),
  },
  'a component that inspects its slot': `<Inspector><Probe %a/><Probe/><Probe %b>${N}</Probe><p %notA/></Inspector>`,
  'an inspected list': {
    template: `<Inspector><Probe v-for="item in state.items" :key="item.id" %item>${N}</Probe></Inspector>`,
    // Flattening a `<template>` would lose its key.
    vIf: `<Inspector><Probe v-for="item in state.items.filter(({ owner }) => owner === truth.id)" :key="item.id">${N}</Probe></Inspector>`,
  },
  'a guarded functional component': div(`<Plain %a><Probe %b/><Probe/>${N}</Plain><Plain><i %a/></Plain>`),
  'guards in a functional component': {
    functional: '<p %b><i %a>{{ n }}</i><i>x</i></p>',
    template: div('<Functional :n="state.n" :truth="$data.truth"/>'),
  },
  'keep-alive': div(`<keep-alive><Probe %a ref="kept">${N}</Probe></keep-alive>`),
  'around keep-alive': div(`<keep-alive %a><component :is="state.on ? 'Probe' : 'Other'"/></keep-alive>`),
  'inside a kept component': {
    parts: { Page: '<p %a><Probe %b/></p>' },
    template: div(`<keep-alive><Page v-if="state.on"/><Other v-else/></keep-alive>`),
  },
  transition: div(
    `<transition ${HOOKS}><p %a>${N}</p></transition><transition ${HOOKS}><Probe %b/></transition>`,
  ),
  'a transition on a guarded root': {
    parts: { Inner: '<p %a/>' },
    template: div(`<transition ${HOOKS}><Inner/></transition><transition %b ${HOOKS}><p/></transition>`),
  },
  'transition-group': loop('item in state.items', 'item.id', 'p', '%item', '{{ item.id }}', (list) => {
    return `<transition-group tag="div" ${HOOKS}>${list}</transition-group>`
  }),
  'async components': { async: true, template: div(`<Lazy %a ref="lazy"><i %b>${N}</i></Lazy><i/>`) },
  'v-once on the element': div(`<p v-once %a>${N}</p><p %b>${N}</p>`),
  'v-once around it': div(`<p v-once><Probe %a/></p><p %b>${N}</p>`),
  'v-once in an inspected slot': `<Inspector><p v-once %a>x</p><Probe %b/><Probe :label="state.n"/></Inspector>`,
}

const onVue2 = {
  'the slot attribute': div(`<Box><Probe slot="head" %a/><p slot-scope="{ n }" %b>{{ n }}</p></Box>`),
  'v-once in a list': div(`<p v-for="item in state.items" :key="item.id"><b v-once %item>${N}</b></p>`),
}

const onVue3 = {
  'several roots': {
    parts: { Pair: `<Probe %a/><p>${N}</p><p %b/>` },
    template: `<Pair %rule ref="pair"/><Pair/><p %a>${N}</p>`,
  },
  'a root beside a comment': {
    parts: { Inner: `<!-- why --><p %a>${N}</p>` },
    template: div(`<Inner :id="state.n"/>`),
  },
  teleport: div(
    `<Teleport :to="outside" :disabled="state.on"><Probe %a/><p %b>${N}</p></Teleport>
    <Teleport %rule :to="outside"><Probe :label="state.n"/></Teleport>`,
  ),
  suspense: {
    async: true,
    template: div(
      `<Suspense><Lazy %a/><template #fallback><Probe %b/></template></Suspense>
      <Suspense %rule><p><Lazy %b/>${N}</p></Suspense>`,
    ),
  },
  'v-memo on the element': div(`<p v-memo="[state.n]" %a>${N}</p>`),
  'v-memo around it': div(`<p v-memo="[state.n]"><Probe %a/></p>`),
  'v-memo on a root that takes attributes': {
    parts: { Inner: `<p v-memo="[state.n]" %a>${N}</p>` },
    template: div(`<Inner :id="state.on"/>`),
  },
}

export const scenes = Object.entries({ ...everywhere, ...(isVue2 ? onVue2 : onVue3) }).map(
  ([name, scene]) => [name, typeof scene === 'string' ? { template: scene } : scene],
)

const LEAVES = [
  (guard) => `<i ${guard}/>`,
  (guard) => `<p ${guard} :title="state.n">${N}</p>`,
  (guard) => `<Probe ${guard} :label="state.n"/>`,
  (guard) => `<keep-alive><Probe ${guard}/></keep-alive>`,
]

const BRANCHES = [
  (guard, inner) => `<div ${guard}>${inner}</div>`,
  (guard, inner) => `<div ${guard} v-spy v-show="state.on">${inner}</div>`,
  (guard, inner) => `<Probe ${guard}>${inner}</Probe>`,
  (guard, inner) => `<Box ${guard}><template #head>${inner}</template></Box>`,
  (guard, inner) => `<Box ${guard} #default="{ n }">{{ n }}${inner}</Box>`,
  (guard, inner) => `<Inspector ${guard}>${inner}</Inspector>`,
  (guard, inner) => `<Plain ${guard}>${inner}</Plain>`,
  (guard, inner) => `<transition ${HOOKS}><div ${guard}>${inner}</div></transition>`,
  (_, inner) => `<div v-if="state.on">${inner}</div>`,
  (_, inner) => div(`<div v-for="item in state.items" :key="item.id"><b %item>${inner}</b></div>`),
]

const guard = fc.constantFrom('', '%a', '%b', '%notA', '%both', '%rule')

function siblings(depth) {
  const leaf = fc.tuple(fc.constantFrom(...LEAVES), guard)
  const node = depth
    ? fc.oneof(leaf, fc.tuple(fc.constantFrom(...BRANCHES), guard, siblings(depth - 1)))
    : leaf
  return fc
    .array(node, { minLength: 1, maxLength: 3 })
    .map((nodes) => nodes.map(([write, ...args]) => write(...args)).join(''))
}

export const randomScene = siblings(3).map((content) => ({ template: div(content) }))
