import { type App, type DirectiveBinding, getCurrentInstance, h, type ObjectDirective } from 'vue'
import type { Engine } from '../../access/engine'
import { restrain } from '../../directive/effects'
import { follow, unfollow } from '../../directive/fallback'
import { judge, type Kind, type Restriction } from '../../directive/judge'
import type { Scope } from '../platform'
import { createPruner, type Instance, judgeAll, type VNode } from './prune'

function serverProps({ effect }: Restriction): Record<string, unknown> {
  // The server's renderer names no tag, and cannot leave an element out.
  return effect === 'hide'
    ? { style: { display: 'none' } }
    : { [effect === 'disable' ? 'disabled' : effect]: true }
}

export function registerDirectives(app: App, engine: Engine, kinds: Map<string, Kind>): void {
  /** Takes the place of a judged binding. It has hooks only once some element has needed the fallback. */
  const judged: ObjectDirective = {}
  const prune = createPruner(engine, judged)
  const intercepted = new WeakSet<Instance>()

  /** Vue assigns `subTree` inside the render effect, so what the rules read is tracked. */
  function intercept(instance: Instance): void {
    intercepted.add(instance)
    let tree = instance.subTree
    Object.defineProperty(instance, 'subTree', {
      get: () => tree,
      set(next: VNode) {
        prune((tree = next), instance)
      },
    })
  }

  function release(el: HTMLElement): void {
    if (unfollow(el)) restrain(el)
  }

  function fallBack(el: HTMLElement, _: DirectiveBinding, vnode: unknown): void {
    Object.assign(judged, { beforeUpdate: release, unmounted: unfollow })
    const { dirs, ctx } = vnode as VNode
    follow(el, engine, () => judgeAll(engine, dirs!, ctx!))
  }

  const registry = (app._context as { directives: object }).directives
  for (const [name, kind] of kinds) {
    const directive: ObjectDirective & { kind: Kind } = {
      kind,
      beforeMount: fallBack,
      updated: fallBack,
      unmounted: unfollow,
      getSSRProps(binding) {
        const restriction = judge(engine, kind, binding, binding.instance as unknown as Scope)
        return restriction && serverProps(restriction)
      },
    }
    // A render resolves its directives first, so this getter learns which components use ours, and the rest
    // pay nothing. A new vnode's `ctx` is the rendering instance, even in the middle of another's hook.
    Object.defineProperty(registry, name, {
      configurable: true,
      enumerable: true,
      get() {
        const instance = ((h('i') as unknown as VNode).ctx ?? getCurrentInstance()) as Instance | null
        if (instance && !intercepted.has(instance)) intercept(instance)
        return directive
      },
      set(value: unknown) {
        Object.defineProperty(registry, name, { value, writable: true })
      },
    })
  }
}
