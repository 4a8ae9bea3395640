import { setupDevtoolsPlugin } from '@vue/devtools-api'
import type { Access } from '../access/access'
import { componentState } from './component-state'
import { followChanges, inspectorState, inspectorTree } from './inspector'
import { observe } from './observe'
import type { Refused } from './refusals'
import { devtoolsHook, type Instance } from './renders'

type Descriptor = Parameters<typeof setupDevtoolsPlugin>[0]
type Api = Parameters<Parameters<typeof setupDevtoolsPlugin>[1]>[0]

const ID = 'vcan'
const GROUP = 'access'

/** Registers one app with DevTools. */
export function connect(target: unknown, access: Access<unknown>): void {
  if (!access?.engine) {
    throw new TypeError('[vcan] accessDevtools() got no access object. Pass the result of createAccess().')
  }
  // Vue 2 passes its constructor. The hook is missing on a server, and in a browser without DevTools.
  const hook = devtoolsHook()
  if (typeof target === 'function' || !hook) return

  const app = target as Descriptor['app']
  const { engine } = access
  const { questions, refusals } = observe(engine, hook)
  let api: Api | undefined
  let active = true
  let stopFollowing: (() => void) | undefined

  function refresh(): void {
    api?.sendInspectorTree(ID)
    api?.sendInspectorState(ID)
  }

  function announce({ time, title, subtitle, data }: Refused): void {
    api?.addTimelineEvent({ layerId: ID, event: { time, title, subtitle, data, logType: 'warning' } })
    refresh()
  }

  function stop(): void {
    active = false
    stopFollowing?.()
    refusals.listeners.delete(announce)
    engine.cleanups.delete(stop)
    refresh()
  }

  /** DevTools gives every request to every plugin, and cannot take a handler back. */
  function isOurs(payload: { app: unknown; inspectorId: string }): boolean {
    if (!active || payload.app !== app || payload.inspectorId !== ID) return false
    // Not sooner, since following compiles the user whether or not the app asks anything.
    stopFollowing ??= followChanges(engine, refresh)
    return true
  }

  function setUp(given: Api): void {
    // A plugin that is added to a running app is set up again when the panel opens.
    if (api || !active) return
    api = given
    api.addInspector({ id: ID, label: 'Access', icon: 'lock' })
    api.addTimelineLayer({ id: ID, label: 'Access refusals', color: 0xe5484d })
    api.on.getInspectorTree((payload) => {
      if (isOurs(payload)) payload.rootNodes = inspectorTree(payload.filter)
    })
    api.on.getInspectorState((payload) => {
      if (isOurs(payload))
        payload.state = inspectorState(engine, refusals, payload.nodeId) as typeof payload.state
    })
    api.on.inspectComponent((payload) => {
      if (!active || payload.app !== app || !payload.componentInstance) return
      const rows = componentState(engine, questions.of(payload.componentInstance as Instance))
      payload.instanceData.state.push(...rows.map((row) => ({ ...row, type: GROUP, editable: false })))
    })
  }

  refusals.listeners.add(announce)
  engine.cleanups.add(stop)
  // Since Vue 3.5.
  ;(app as { onUnmount?(callback: () => void): void }).onUnmount?.(stop)
  setupDevtoolsPlugin(
    { id: ID, label: 'vcan', packageName: '@vcan/vue', componentStateTypes: [GROUP], app },
    setUp,
  )
}
