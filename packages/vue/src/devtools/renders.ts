interface VNode {
  /** The component whose template made it. */
  ctx?: Instance | null
  component?: Instance | null
  suspense?: { activeBranch: VNode | null } | null
  children?: unknown
}

/** What is read of a Vue 3 component's internal instance. */
export interface Instance {
  root: Instance
  vnode: VNode
  subTree: VNode | null
}

type Listener = (app: unknown, uid: number, instance: Instance, phase: string) => void

/** The object through which Vue talks to DevTools. */
export interface Hook {
  on(event: string, listener: Listener): void
  off(event: string, listener: Listener): void
}

export const devtoolsHook = (): Hook | undefined =>
  (globalThis as { __VUE_DEVTOOLS_GLOBAL_HOOK__?: Hook }).__VUE_DEVTOOLS_GLOBAL_HOOK__

/**
 * Tells which component starts to render, and tells `undefined` when that is over. Unlike a mixin, Vue's
 * timing events cover functional components. Directives are judged after the render's own end event, so a
 * render lasts until the next phase starts.
 */
export function watchRenders(hook: Hook, onRender: (instance?: Instance) => void): () => void {
  const listener: Listener = (_app, _uid, instance, phase) =>
    onRender(phase === 'render' ? instance : undefined)
  hook.on('perf:start', listener)
  return () => hook.off('perf:start', listener)
}

/** Adds a component and all that is mounted inside it. */
export function addMounted(instance: Instance, found: Set<Instance>): Set<Instance> {
  function visit(vnode: unknown): void {
    const { component, suspense, children } = (vnode ?? {}) as VNode
    if (component) addMounted(component, found)
    else if (suspense) visit(suspense.activeBranch)
    else if (Array.isArray(children)) children.forEach(visit)
  }
  if (!found.has(instance)) {
    found.add(instance)
    visit(instance.subTree)
  }
  return found
}
