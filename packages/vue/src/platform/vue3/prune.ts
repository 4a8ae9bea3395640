import type { Engine } from '../../access/engine'
import { attributesFor, restrain, switchFor } from '../../directive/effects'
import { type Binding, judge, type Kind, type Restriction } from '../../directive/judge'
import type { Scope } from '../platform'

// The parts of Vue 3's internals that this file leans on. The comparison with `v-if` tests all of them.
const COMMENT = /* @__PURE__ */ Symbol.for('v-cmt')
const TEXT_CHILDREN = 8
const SLOTS_CHILDREN = 32
const FULL_PROPS = 16

export interface Instance {
  subTree: VNode
  proxy: Scope | null
  props: Scope
}

interface Directive extends Binding {
  dir: object & { kind?: Kind }
  instance: { $: Instance } | null
}

interface Component {
  props?: object
  extends?: Component
  mixins?: Component[]
  __asyncResolved?: Component
}

type Slot = ((...args: unknown[]) => unknown) & { pruned?: Slot }

export interface VNode {
  type: unknown
  key: unknown
  props: Record<string, unknown> | null
  children: unknown
  dirs: Directive[] | null
  shapeFlag: number
  patchFlag: number
  ctx: Instance | null
  el: Node | null
  component: Instance | null
  ssContent: VNode | null
  ssFallback: VNode | null
  memo?: unknown[]
}

export function judgeAll(engine: Engine, dirs: Directive[], owner: Instance): Restriction | undefined {
  let restriction: Restriction | undefined
  for (const binding of dirs) {
    const { kind } = binding.dir
    if (!kind) continue
    // `binding.instance` may show only what the component exposes, and a functional component has none.
    const { proxy, props } = binding.instance?.$ ?? owner
    restriction = judge(engine, kind, binding, proxy ?? props, restriction)
  }
  return restriction
}

/** In place, since the enclosing block holds a reference to the vnode. */
function turnIntoComment(vnode: VNode): void {
  Object.assign(vnode, {
    type: COMMENT,
    children: ' ',
    shapeFlag: TEXT_CHILDREN,
    patchFlag: 0,
    props: null,
    ref: null,
    dirs: null,
    dynamicProps: null,
    dynamicChildren: null,
    ssContent: null,
    ssFallback: null,
  })
}

function hasProp(type: Component | undefined, name: string): boolean {
  if (!type) return false
  const { props = {}, mixins = [] } = type
  return (
    (Array.isArray(props) ? props.includes(name) : name in props) ||
    [type.extends, type.__asyncResolved, ...mixins].some((base) => hasProp(base, name))
  )
}

function restrainRoots(vnode: VNode, restriction?: Restriction, switched?: boolean): void {
  if (vnode.component) restrainRoots(vnode.component.subTree, restriction, switched)
  else if (typeof vnode.type === 'string') restrain(vnode.el as HTMLElement, restriction, switched)
  else if (Array.isArray(vnode.children))
    for (const child of vnode.children) restrainRoots(child, restriction, switched)
}

const releaseRoots = (vnode: VNode): void => restrainRoots(vnode)

/**
 * Sets `disabled` or `readonly` in the vnode, where Vue reconciles it with the app's own. The rest is left
 * to vnode hooks, which unlike directive hooks also run for a component with several roots.
 */
function restrict(vnode: VNode, restriction: Restriction | undefined): void {
  const props = (vnode.props = { ...vnode.props })
  let hook = releaseRoots
  if (restriction) {
    const { type } = vnode
    const name =
      typeof type !== 'string' && switchFor(restriction, (prop) => hasProp(type as Component, prop))
    if (name) props[name] = true
    else if (typeof type === 'string') Object.assign(props, attributesFor(restriction, type, props.type))
    hook = (mounted) => restrainRoots(mounted, restriction, !!name)
  }
  for (const event of ['onVnodeMounted', 'onVnodeUpdated']) {
    props[event] = props[event] ? [props[event], hook].flat() : hook
  }
  // The compiler did not know that these props change.
  if (vnode.patchFlag >= 0) vnode.patchFlag |= FULL_PROPS
}

/** Makes the function that does to a freshly rendered tree what `v-if` would have done while rendering it. */
export function createPruner(engine: Engine, judged: object): (tree: unknown, owner: Instance) => void {
  function guard(vnode: VNode, dirs: Directive[], owner: Instance): void {
    // `v-if` is evaluated outside `v-memo` on the same element; a longer list never matches the next one.
    vnode.memo?.push(vnode)
    const restriction = judgeAll(engine, dirs, owner)
    if (restriction?.effect === 'hide') return turnIntoComment(vnode)

    // Vue updates a component on every render while it has directives, so drop ours where it is safe to.
    // Next to others they keep their places, since old and new bindings are paired by index.
    let keep = 'beforeUpdate' in judged && typeof vnode.type === 'string'
    let restricts = false
    for (const binding of dirs) {
      if (binding.dir.kind) {
        binding.dir = judged
        restricts ||= !!(binding.modifiers?.disable || binding.modifiers?.readonly)
      } else keep = true
    }
    if (!keep) vnode.dirs = null
    if (restricts) restrict(vnode, restriction)
  }

  /** Slots run later, in the child's render. A proxy passes on the flags that Vue sets on compiled ones. */
  function pruneSlots(slots: Record<string, unknown>, owner: Instance): void {
    for (const name in slots) {
      const slot = slots[name] as Slot
      if (typeof slot !== 'function') continue
      slots[name] = slot.pruned ??= new Proxy(slot, {
        apply(target, self, args) {
          const result: unknown = Reflect.apply(target, self, args)
          prune(result, owner)
          return result
        },
      })
    }
  }

  /** Returns whether the vnode had one of our directives. */
  function pruneVNode(vnode: VNode, owner: Instance): boolean {
    // One that has an element comes from a cache, and was pruned when it was made.
    if (vnode.el) return false
    const { dirs } = vnode
    const guarded = !!dirs?.some((binding) => binding.dir.kind)
    if (guarded) guard(vnode, dirs!, owner)
    if (vnode.ssContent) {
      prune(vnode.ssContent, owner)
      prune(vnode.ssFallback, owner)
    } else if (vnode.shapeFlag & SLOTS_CHILDREN) pruneSlots(vnode.children as Record<string, unknown>, owner)
    else prune(vnode.children, owner)
    return guarded
  }

  function prune(tree: unknown, owner: Instance): void {
    if (!tree || typeof tree !== 'object') return
    if (!Array.isArray(tree)) return void pruneVNode(tree as VNode, owner)
    // Like `v-if`, give each guarded sibling a key, or a full diff would pair it with an unguarded one.
    let key = 0.5
    for (const child of tree as unknown[]) {
      if (!child || typeof child !== 'object') continue
      if (Array.isArray(child)) prune(child, owner)
      else if (pruneVNode(child as VNode, owner) && tree.length > 1) (child as VNode).key ??= key++
    }
  }

  return prune
}
