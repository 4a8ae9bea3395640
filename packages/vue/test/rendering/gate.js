import { GlobalRule } from '@vcan/core'
import { mount, nextTick, reactive } from '../support/vue.js'

/** `edit` follows the user's `granted`; `explain` does too, and gives a reason; `view` and `ban` never change. */
export function setup(acl) {
  acl.rule('edit', GlobalRule, (user) => user.granted)
  acl.rule('explain', GlobalRule, (user) => user.granted || { granted: false, reason: user.reason })
  acl.rule('view', GlobalRule, true)
  acl.rule('ban', GlobalRule, false)
}

/** Mounts a template or component for a user who is refused at first. Templates can read `state`. */
export function mountRefused(definition, { state: initial = {}, ...options } = {}) {
  const state = reactive(initial)
  const mounted = mount(
    { data: () => ({ state }), ...(typeof definition === 'string' ? { template: definition } : definition) },
    { user: { granted: false, reason: 'Locked' }, setup, ...options },
  )
  async function change(target, values) {
    Object.assign(target, values)
    await nextTick()
  }
  return {
    ...mounted,
    grant: () => change(mounted.access.user, { granted: true }),
    refuse: (reason = 'Locked') => change(mounted.access.user, { granted: false, reason }),
    set: (values) => change(state, values),
  }
}
