import type { Access } from '../../access/access'
import { attributesFor, restrain, switchFor } from '../../directive/effects'
import { follow, unfollow } from '../../directive/fallback'
import { type Binding, judge, type Kind, type Restriction } from '../../directive/judge'
import type { Scope } from '../platform'

interface Directive extends Binding {
  name: string
  def?: { kind?: Kind }
  /** Present once the render has judged this binding, so that the hooks do not judge it again. */
  judged?: { restriction?: Restriction; switched?: boolean }
}

interface Data {
  directives?: Directive[]
  attrs?: Record<string, unknown>
  domProps?: Record<string, unknown>
  scopedSlots?: Record<string, unknown>
}

interface VNode {
  tag?: string
  data?: Data
  children?: VNode[]
  context: Instance
  elm?: Node
  componentOptions?: { Ctor: { options: { props?: object } }; propsData?: object; children?: VNode[] }
}

type Factory = (tag: unknown, data?: Data, ...rest: unknown[]) => VNode | VNode[] | undefined

export interface Instance extends Scope {
  $access: Access
  $root: Instance
  $options: {
    access?: Access
    directives: Record<string, Directive['def']>
    staticRenderFns?: unknown
    setup?: unknown
  }
  $createElement: Factory
  _c: Factory
  _e(text: string): VNode
  _render(): VNode
}

function kindOf(vm: Instance, { name, def }: Directive): Kind | undefined {
  const all = vm.$options.directives
  return (def ?? all[name] ?? all[name.replace(/-(\w)/g, (_, letter: string) => letter.toUpperCase())])?.kind
}

function judgeAll(vm: Instance, directives: Directive[]): Restriction | undefined {
  let restriction: Restriction | undefined
  for (const directive of directives) {
    const kind = kindOf(vm, directive)
    if (kind) restriction = judge(vm.$access.engine, kind, directive, vm, restriction)
  }
  return restriction
}

/** Sets `disabled` or `readonly` in the vnode, where Vue reconciles it with the app's own. */
function restrictVNode(vnode: VNode, restriction: Restriction): boolean {
  const { componentOptions: component, tag } = vnode
  const data = (vnode.data = { ...vnode.data })
  if (component) {
    const name = switchFor(restriction, (prop) => prop in (component.Ctor.options.props ?? {}))
    if (name) component.propsData = { ...component.propsData, [name]: true }
    return !!name
  }
  const attrs = attributesFor(restriction, tag, data.attrs?.type)
  data.attrs = { ...data.attrs, ...attrs }
  if (attrs.disabled && data.domProps) data.domProps = { ...data.domProps, disabled: true }
  return false
}

/** Stands in for `v-if`: a refused vnode is never created. */
function guard(vm: Instance, data: Data, create: (data: Data) => ReturnType<Factory>): ReturnType<Factory> {
  const ours = data.directives!.filter((directive) => !directive.judged && kindOf(vm, directive))
  if (!ours.length) return create(data)
  const restriction = judgeAll(vm, ours)
  if (restriction?.effect === 'hide') return vm._e(' ')

  const others = data.directives!.filter((directive) => !ours.includes(directive))
  const result = create({ ...data, directives: others.length ? others : undefined })
  // A functional component gives any number of vnodes, and passes on no directive unless it chooses to.
  for (const vnode of restriction ? [result].flat() : []) {
    if (!vnode?.tag) continue
    const switched = restrictVNode(vnode, restriction!)
    vnode.data!.directives = [
      ...(vnode.data!.directives ?? []),
      { ...ours[0]!, judged: { restriction, switched } },
    ]
  }
  return result
}

const guarded =
  (create: Factory, owner: () => Instance): Factory =>
  (tag, data, children, normalization) =>
    data?.directives
      ? guard(owner(), data, (rest) => create(tag, rest, children, normalization))
      : create(tag, data, children, normalization)

/** For the `h` that Vue 2.7 exports, which goes past the instance's factories. */
function prune(vnode: VNode): VNode {
  if (!vnode?.tag || vnode.elm) return vnode
  if (vnode.data?.directives) {
    vnode = guard(vnode.context, vnode.data, (data) => Object.assign(vnode, { data })) as VNode
  }
  const children = vnode.children ?? vnode.componentOptions?.children
  children?.forEach((child, index) => (children[index] = prune(child)))

  const slots = vnode.data?.scopedSlots
  if (slots && !('$stable' in slots)) {
    const pruned = Object.entries(slots).map(([name, slot]) => [
      name,
      typeof slot === 'function' ? (props: unknown) => pruneResult(slot(props)) : slot,
    ])
    vnode.data!.scopedSlots = Object.fromEntries(pruned)
  }
  return vnode
}

const pruneResult = (result: VNode | VNode[]): unknown =>
  Array.isArray(result) ? result.map(pruneResult) : prune(result)

export function guardRenders(vm: Instance): void {
  const owner = (): Instance => vm
  vm._c = guarded(vm._c, owner)
  vm.$createElement = guarded(vm.$createElement, owner)
  const { staticRenderFns, setup, render } = vm.$options as Instance['$options'] & { render?: unknown }
  if (!staticRenderFns && (setup || render)) {
    const renderTree = vm._render
    vm._render = () => prune(renderTree.call(vm))
  }
}

/** A functional component's factory is assigned in its context's constructor, where this setter sees it. */
export function guardFunctionalRenders(contextPrototype: object): void {
  Object.defineProperty(contextPrototype, '_c', {
    configurable: true,
    set(this: { parent: Instance }, create: Factory) {
      Object.defineProperty(this, '_c', { value: guarded(create, () => this.parent), writable: true })
    },
  })
}

export function defineDirective(kind: Kind): object {
  function apply(el: HTMLElement, { judged }: Directive, { context, data }: VNode): void {
    if (judged) {
      unfollow(el)
      restrain(el, judged.restriction, judged.switched)
    } else {
      follow(el, context.$access.engine, () => judgeAll(context, data!.directives!))
    }
  }
  function unbind(el: HTMLElement, _: Directive, vnode: VNode, __: VNode, isDestroy?: boolean): void {
    unfollow(el)
    // An element that is leaving stays as it is until it has gone.
    if (!isDestroy && vnode.tag) restrain(el)
  }
  return { kind, bind: apply, inserted: apply, componentUpdated: apply, unbind }
}
