import { createAccess, grants } from '@vcan/vue'
import { syncRoutes, syncTabs } from '@vcan/vue/routes'
import fc from 'fast-check'
import { describe, expect, it, onTestFinished, vi } from 'vitest'
import { takeMessages } from '../../../../test/support/console.js'
import { anyPath, navigate, records, registered, startApp } from '../support/router.js'
import { deferred, flush, mount, reactive } from '../support/vue.js'

const setup = (acl) => acl.use(grants((user) => user.permissions))

describe.each([
  ['no catch-all', []],
  ['a 404 page', [{ path: anyPath, meta: { public: true } }]],
  [
    'a catch-all that redirects',
    [
      { path: '/404', meta: { public: true } },
      { path: anyPath, redirect: '/404' },
    ],
  ],
])('after random sign-ins, changes and navigations against slow loads, with %s', (_, fallback) => {
  const own = [{ path: '/' }, { path: '/login' }, ...fallback]
  const names = ['a', 'b', 'c']
  const pageOf = (name, path) => ({ path, name, meta: { title: name, ability: name } })
  const pages = records([pageOf('a', '/a'), pageOf('b', 'b'), pageOf('c', 'c')])
  const section = records([{ path: '/in', meta: { title: 'in' } }])[0]
  /** The back end names some pages, and the user's permissions must allow them too. */
  const tableOf = ({ menus }) => {
    const [a, ...inner] = pages.map((page) => menus.includes(page.name) && page)
    const children = inner.filter(Boolean)
    return [a, children.length && { ...section, redirect: `/in/${children[0].path}`, children }].filter(
      Boolean,
    )
  }
  const pathOf = (name) => (name === 'a' ? '/a' : `/in/${name}`)

  const someone = fc.option(
    fc.record({ permissions: fc.subarray(names), menus: fc.subarray(names, { minLength: 2 }) }),
  )
  const step = fc.oneof(
    fc.tuple(fc.constant('setUser'), someone),
    fc.tuple(fc.constant('refresh'), someone),
    fc.tuple(fc.constant('toggle'), fc.constantFrom(...names)),
    {
      weight: 2,
      arbitrary: fc.tuple(fc.constant('go'), fc.constantFrom('/', '/a', '/in', '/in/b', '/in/c?x=1')),
    },
    { weight: 3, arbitrary: fc.tuple(fc.constant('answer'), fc.nat()) },
    { weight: 2, arbitrary: fc.tuple(fc.constant('wait')) },
  )

  it('the routes, the menu and the open page are exactly those of the last user', async () => {
    let endedPrivate = 0
    await fc.assert(
      fc.asyncProperty(
        someone,
        fc.constantFrom('/', '/a', '/in/c'),
        fc.array(step, { maxLength: 14, size: 'max' }),
        async (first, at, steps) => {
          const slow = []
          const slowly = (value) => {
            const answer = deferred()
            slow.push(() => answer.resolve(value))
            return answer.promise
          }
          // What the newest load or setUser gives; Vue 2 observes it in place, and Vue 3 through access.user.
          let last = structuredClone(first)
          let synced
          const app = await startApp(own, {
            at,
            setup,
            options: { load: () => slowly(last), loginRoute: '/login' },
            connect: (access, router) =>
              (synced = syncRoutes(access, router, (user) => slowly(tableOf(user)))),
          })
          const { access, router } = app
          try {
            for (const [action, value] of steps) {
              if (action === 'setUser') access.setUser((last = structuredClone(value)))
              else if (action === 'refresh') {
                last = structuredClone(value)
                access.refresh()
              } else if (action === 'toggle' && access.user) {
                const { permissions } = access.user
                if (permissions.includes(value)) permissions.splice(permissions.indexOf(value), 1)
                else permissions.push(value)
              } else if (action === 'go') navigate(router, value)
              else if (action === 'answer') slow.splice(value % (slow.length || 1), 1)[0]?.()
              else await flush()
            }
            do {
              slow.pop()?.()
              await flush()
            } while (slow.length)

            const permitted = names
              .filter((name) => last?.permissions.includes(name) && last.menus.includes(name))
              .map(pathOf)
            const withSection = [
              ...permitted,
              ...(permitted.some((path) => path !== '/a') ? ['/in'] : []),
            ].sort()
            const flat = (menu) => menu.flatMap(({ path, children }) => [path, ...flat(children)])
            expect(
              registered(router)
                .filter((path) => /^\/(a|in)/.test(path))
                .sort(),
            ).toEqual(withSection)
            expect(flat(synced.menu).sort()).toEqual(withSection)
            const shown = app.route().matched.at(-1)?.path
            if (/^\/(a|in)/.test(shown)) {
              expect(permitted).toContain(shown)
              endedPrivate++
            } else if (last) expect(permitted).not.toContain(app.route().path)
            else expect(['/login', '/404']).toContain(app.route().path)
          } finally {
            app.unmount()
            access.dispose()
          }
          // With no catch-all the router says so, rightly, of an address that the user may not have.
          expect(
            takeMessages().filter((message) => fallback.length || !/No match found/.test(message)),
          ).toEqual([])
        },
      ),
      { seed: 7, numRuns: 120 },
    )
    expect(endedPrivate).toBeGreaterThan(5)
  })
})

describe('syncTabs', () => {
  /** Tabs of one app, over the real BroadcastChannel. `server.user` is the session that they share. */
  async function openTabs(make = (load) => createAccess(null, setup, { load })) {
    const server = { user: { name: 'first' } }
    const channel = `test-${expect.getState().currentTestName}-${process.env.VCAN_MATRIX}`
    const wire = new BroadcastChannel(channel)
    const signals = []
    wire.onmessage = ({ data }) => signals.push(data)
    onTestFinished(() => wire.close())
    const tabs = [0, 1, 2].map(() => {
      const load = vi.fn(async () => server.user && { ...server.user })
      const access = make(load)
      mount('<p />', { access })
      return { access, load, stop: syncTabs(access, { channel }) }
    })
    /** A message of our own comes after any that is under way, so a few round trips let every echo arrive. */
    async function settle() {
      const other = new BroadcastChannel(`${channel}-clock`)
      const clock = new BroadcastChannel(`${channel}-clock`)
      for (let round = 0; round < 6; round++) {
        await flush()
        await new Promise((resolve) => other.postMessage((clock.onmessage = resolve) && round))
      }
      other.close()
      clock.close()
    }
    await settle()
    return {
      server,
      tabs,
      signals,
      settle,
      users: () => tabs.map(({ access }) => access.user?.name),
      loads: () => tabs.map(({ load }) => load.mock.calls.length),
    }
  }

  it('refreshes the other tabs once, sends no user, and does not echo', async () => {
    const { server, tabs, signals, settle, users, loads } = await openTabs()
    expect([signals, loads()]).toEqual([[], [1, 1, 1]])
    tabs[0].access.setUser((server.user = null))
    await settle()
    expect([users(), loads()]).toEqual([
      [undefined, undefined, undefined],
      [1, 2, 2],
    ])
    server.user = { name: 'second' }
    await tabs[1].access.refresh()
    await settle()
    expect([users(), loads(), signals]).toEqual([
      ['second', 'second', 'second'],
      [2, 3, 3],
      ['changed', 'changed'],
    ])
  })

  it('follows a getter, whose store the load writes', async () => {
    const stores = []
    const { server, settle, users, loads } = await openTabs((load) => {
      const store = stores[stores.push(reactive({ user: null })) - 1]
      return createAccess(() => store.user, setup, { load: async () => void (store.user = await load()) })
    })
    stores[0].user = server.user = null
    await settle()
    expect([users(), loads()]).toEqual([
      [undefined, undefined, undefined],
      [1, 2, 2],
    ])
  })

  it('comes to rest when the load itself calls setUser', async () => {
    const { tabs, settle, loads } = await openTabs((load) => {
      const access = createAccess(null, setup, { load: async () => access.setUser(await load()) })
      return access
    })
    tabs[0].access.setUser(null)
    await settle()
    const before = loads()
    await settle()
    expect(loads()).toEqual(before)
  })

  it('stops', async () => {
    const { tabs, settle, loads } = await openTabs()
    tabs[1].stop()
    tabs[2].access.dispose()
    for (const { access } of tabs.slice(0, 2)) access.setUser(null)
    await settle()
    expect(loads()).toEqual([1, 1, 1])
  })
})
