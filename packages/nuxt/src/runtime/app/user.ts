import { type NuxtApp, useRouter } from '#app'
import { loadUser } from '#build/vcan/settings.mjs'
import type { Access } from '@vcan/vue'
import { toRaw } from 'vue'
import { type Loaded, logFailedLoad, type RequestState } from '../load-user'

/** Where one app's user comes from. */
export interface UserSupply {
  /** The page is served to everyone, so it is rendered and hydrated for a guest. */
  shared: boolean
  load(): unknown
  connect(access: Access): void
}

/** `payload.vcan`. */
interface Handover extends Loaded {
  shared: boolean
}

function unpack({ user, failed }: Loaded): unknown {
  if (failed) throw new Error("[vcan] loadUser threw, on the server. See the server's log.")
  return user
}

export function userOnServer(nuxtApp: NuxtApp): UserSupply {
  const state: RequestState = nuxtApp.ssrContext!.event.context.vcan
  const shared = state.isShared()
  return {
    shared,
    load: () => (shared ? null : state.load().then(unpack)),
    connect(access) {
      // At the end, since a plugin or a middleware may have called `setUser`.
      nuxtApp.hook('app:rendered', () => {
        const user = shared ? null : toRaw(access.user)
        nuxtApp.payload.vcan = { user, shared, failed: access.status === 'failed' } satisfies Handover
        access.dispose()
      })
      // A render that throws never reaches the hook above.
      nuxtApp.hook('app:error', access.dispose)
    },
  }
}

export function userInBrowser(nuxtApp: NuxtApp): UserSupply {
  let handover = nuxtApp.payload.vcan as Handover | undefined
  const shared = !!handover?.shared
  const log = (error: unknown): void => logFailedLoad('in the browser', error)
  return {
    shared,
    async load() {
      const first = handover
      handover = undefined
      return first ? unpack(first) : (await loadUser({ fetch: $fetch as never })) || null
    },
    connect(access) {
      if (!nuxtApp.payload.vcan) access.ready().then(() => access.status === 'failed' && log(access.error))
      if (!shared) return
      let loading: Promise<void> | undefined
      nuxtApp.hooks.hookOnce('app:suspense:resolve', () => void (loading = access.refresh().catch(log)))
      // Or a click in that time would be judged as a guest's.
      useRouter().beforeEach(() => loading)
    },
  }
}
