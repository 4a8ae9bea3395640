import { getRouteRules } from '#imports'
import { loadUser } from '#vcan/settings'
import type { H3Event } from 'h3'
import type { NitroApp } from 'nitropack/types'
import { type Loaded, logFailedLoad, type RequestState } from '../load-user'

/** Marks the loader's own requests. A client that sends it only makes itself a guest. */
const FROM_LOADER = 'x-vcan-loader'

async function load(event: H3Event): Promise<Loaded> {
  try {
    if (event.headers.has(FROM_LOADER)) {
      throw new Error('[vcan] A route that loadUser fetches asked for the user. Do not authorize that route.')
    }
    const user: unknown = await loadUser({
      event,
      fetch: (url, options) =>
        event.$fetch(url, { ...options, headers: { ...options?.headers, [FROM_LOADER]: '1' } }) as never,
    })
    return { user: user || null }
  } catch (error) {
    logFailedLoad(`in the request for ${JSON.stringify(event.path.split('?', 1)[0])}`, error)
    return { user: null, failed: true }
  }
}

/** Gives each request one load, which the page and every `authorize` share. Nothing loads until one asks. */
export default function vcan(nitro: NitroApp): void {
  nitro.hooks.hook('request', (event) => {
    let loaded: Promise<Loaded> | undefined
    event.context.vcan = {
      load: () => (loaded ??= load(event)),
      isShared() {
        const { cache, isr } = getRouteRules(event)
        return !!(import.meta.prerender || cache || isr)
      },
    } satisfies RequestState
  })
}
