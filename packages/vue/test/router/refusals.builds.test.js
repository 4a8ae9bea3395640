import { describe, expect, it, vi } from 'vitest'
import { expectMessages, expectWarnings, takeMessages } from '../../../../test/support/console.js'
import { addGuard, modes, navigate, page, startApp } from '../support/router.js'
import { deferred, flush } from '../support/vue.js'

const setup = (acl) => acl.rule('admin', (user) => user.admin)
const admin = (fail) => ({ role: 'admin', fail })
const plain = ['/', '/one', '/two', '/three', '/login'].map((path) => ({ path, name: path }))

/** Starts with the plain routes and these, given as `{ path: meta }`. */
const start = (metas, { more = [], ...rest } = {}) =>
  startApp([...plain, ...more, ...Object.entries(metas).map(([path, meta]) => ({ path, meta }))], {
    setup,
    ...rest,
  })

describe('where a refusal goes', () => {
  describe.each([
    ['a path', '/two?a=1#b', '/two?a=1#b'],
    ['a location', { path: '/two', query: { a: '1' }, hash: '#b' }, '/two?a=1#b'],
    ['a name', { name: '/two' }, '/two'],
    ['a function', (to, from) => `/two?to=${to.path.slice(1)}&from=${from.query.q}`, '/two?to=admin&from=1'],
    ['$from', '$from', '/one?q=1#h'],
    ['a function that gives $from', () => '$from', '/one?q=1#h'],
  ])('%s', (_name, target, expected) => {
    it('as fail', async () => {
      const app = await start(
        { '/admin': admin(target) },
        { at: '/one?q=1#h', options: { failRoute: '/three' } },
      )
      expect(await app.go('/admin')).toBe(expected)
    })
    it('as failRoute', async () => {
      const app = await start({ '/admin': admin() }, { at: '/one?q=1#h', options: { failRoute: target } })
      expect(await app.go('/admin')).toBe(expected)
    })
  })

  it("is the refusing record's fail, else the nearest parent's, never a child's", async () => {
    const children = [
      { path: 'own', meta: admin('/three') },
      { path: 'none', meta: admin(''), children: { child: { fail: '/three' } } },
      { path: 'undecided', meta: admin(() => undefined) },
    ]
    const more = [
      { path: '/a', meta: { fail: '/one' }, children: [{ path: 'b', meta: { fail: '/two' }, children }] },
    ]
    const app = await start({}, { more })
    expect(await app.go('/a/b/none/child')).toBe('/two')
    expect(await app.go('/a/b/own')).toBe('/three')
    expect(await app.go('/a/b/undecided')).toBe('/two')
  })

  it('falls back from $from on a first navigation', async () => {
    const more = [{ path: '/a', meta: { fail: '/one' }, children: { b: admin('$from') } }]
    const path = async (at, failRoute) =>
      (await start({ '/admin': admin('$from') }, { more, at, options: { failRoute } })).path()
    expect(await path('/a/b', '/two')).toBe('/one')
    expect(await path('/admin', '/two')).toBe('/two')
    expect(await path('/admin', '$from')).toBe('/')
  })

  it("does not fetch a refused route's code, or run its own guard", async () => {
    const component = vi.fn(async () => page('lazy'))
    const beforeEnter = vi.fn()
    const app = await start({}, { more: [{ path: '/lazy', component, beforeEnter, meta: admin('/one') }] })
    expect(await app.go('/lazy')).toBe('/one')
    expect(component).not.toHaveBeenCalled()
    expect(beforeEnter).not.toHaveBeenCalled()
  })

  it('refuses a mistake in production too', async () => {
    const app = await start({ '/type': { can: true, fail: '/one' }, '/nothing': { can() {}, fail: '/two' } })
    expect(await app.go('/type')).toBe('/one')
    expect(await app.go('/nothing')).toBe('/two')
    expectWarnings(/wrong type/, /returned nothing/)
  })
})

describe('there is never a loop', () => {
  const names = (refused, target) => new RegExp(`^\\[vcan] Route "${refused}" was refused.*"${target}`)

  it.each([
    ['itself', { '/a': admin('/a') }, '/a'],
    ['a route that sends it back', { '/a': admin('/b'), '/b': admin('/a') }, '/b'],
    ['a refused route with a good target', { '/a': admin('/b'), '/b': admin('/one') }, '/b'],
    ['itself through a redirect record', { '/a': admin('/to-a') }, '/a'],
    ['ever new addresses', { '/a': admin((to) => `/a?n=${to.query.n ?? ''}1`) }, '/a\\?n=1'],
  ])('when the target is %s', async (_name, metas, target) => {
    const app = await start(metas, { at: '/two', more: [{ path: '/to-a', redirect: '/a' }] })
    for (let attempt = 0; attempt < 2; attempt++) {
      expect(await app.go('/a')).toBe('/two')
      expectMessages(names('/a', target))
    }
  })

  it("applies a target's own keys under strict", async () => {
    const app = await start({ '/a': admin('/b'), '/b': admin() }, { options: { strict: true } })
    expect(await app.go('/a')).toBe('/')
    expectMessages(names('/a', '/b'))
  })

  it('when the login route is refused, on a first navigation', async () => {
    const app = await start({ '/gate': admin() }, { at: '/one', options: { loginRoute: '/gate' } })
    expect(app.text()).toBe('')
    expect(takeMessages().filter((message) => message.startsWith('[vcan]'))).toEqual([
      expect.stringMatching(names('/one', '/gate')),
    ])
  })

  describe.each(['before', 'after'])("when the app's guard, added %s ours, redirects back", (order) => {
    it.each([
      ['at once', (outcome) => outcome],
      ['later', async (outcome) => outcome],
    ])('%s', async (_name, answer) => {
      let rounds = 0
      const prepare = (router) =>
        addGuard(router, (to) => answer(to.path === '/one' && ++rounds < 9 ? '/a' : true))
      const app = await start({ '/a': admin('/one') }, order === 'before' ? { prepare } : {})
      if (order === 'after') prepare(app.router)
      expect(await app.go('/a')).toBe('/')
      expect(rounds).toBe(1)
      expectMessages(names('/a', '/a'))
    })
  })

  it.each([
    ['is of the wrong type', 42],
    ['throws', () => JSON.parse('{')],
    ['names no route', { name: 'missing' }],
    ['redirects in a circle', '/circle'],
  ])('when the target %s', async (_name, target) => {
    const app = await start(
      { '/a': admin(target) },
      { at: '/one', more: [{ path: '/circle', redirect: '/circle' }] },
    )
    expect(await app.go('/a')).toBe('/one')
    expect(takeMessages().filter((message) => !message.startsWith('[vue-router]'))).toEqual([
      expect.stringMatching(/"\/a" was refused, and its target cannot be reached/),
    ])
  })

  it('when the open page and its target are both lost', async () => {
    const app = await start({ '/a': admin('/b'), '/b': admin('/a') }, { at: '/a', user: { admin: true } })
    app.access.setUser(null)
    await flush()
    expect(app.path()).toBe('/a')
    expectMessages(names('/a', '/b'))
  })

  it('but a navigation that follows a cancelled one starts afresh', async () => {
    const prepare = (router) => addGuard(router, (to) => to.path !== '/one')
    const app = await start({ '/a': admin('/one'), '/b': admin('/two') }, { prepare })
    await navigate(app.router, '/a')
    expect(await app.go('/b')).toBe('/two')
  })
})

describe.each(modes)('in %s mode', (mode) => {
  const browser = mode !== 'memory'
  function expectOpen(app, path) {
    expect(app.path()).toBe(path)
    expect(app.text()).toBe(path)
    if (browser) expect(app.address()).toBe(path)
  }

  it('a redirected first navigation makes the router ready, and Back works', async () => {
    const app = await start({ '/admin': admin('/one') }, { mode, at: '/admin' })
    await app.ready
    expectOpen(app, '/one')
    await app.go('/two')
    await app.travel(-1)
    expectOpen(app, '/one')
  })

  it('a first navigation that is overtaken while the user loads does so too', async () => {
    const [user, check] = [deferred(), deferred()]
    const metas = { '/admin': admin('/three'), '/slow': { can: () => check.promise } }
    const app = await start(metas, { mode, at: '/admin', options: { load: () => user.promise } })
    await app.go('/slow')
    user.resolve(null)
    await flush()
    check.resolve(true)
    await app.ready
    await app.go('/two')
    await app.travel(-1)
    expectOpen(app, '/slow')
  })

  it.runIf(browser)('a refused first address leaves no history entry', async () => {
    const user = deferred()
    const app = await start(
      { '/admin': admin('/one') },
      { mode, at: '/admin', options: { load: () => user.promise } },
    )
    const { length } = window.history
    user.resolve(null)
    await flush()
    expectOpen(app, '/one')
    expect(window.history.length).toBe(length)
  })

  it.each([
    ['push', '/three', '/two'],
    ['replace', '/three', '/one'],
    ['push', { path: '/three', replace: true }, '/one'],
  ])('after a refused %s to %j, Back leads to %s', async (method, target, previous) => {
    const app = await start({ '/admin': admin(target) }, { mode, at: '/one' })
    await app.go('/two')
    expect(await app.go('/admin', method)).toBe('/three')
    await app.travel(-1)
    expectOpen(app, previous)
  })

  it('Back to a lost page is refused, and does not trap the user', async () => {
    const app = await start({ '/admin': admin('/three') }, { mode, at: '/one', user: { admin: true } })
    await app.go('/admin')
    await app.go('/two')
    app.access.setUser(null)
    await app.travel(-1)
    expectOpen(app, '/three')
    if (!browser) return
    await app.travel(-1)
    expectOpen(app, '/one')
  })

  it('Forward to a lost page is refused', async () => {
    const app = await start({ '/admin': admin('$from') }, { mode, at: '/one', user: { admin: true } })
    await app.go('/admin')
    await app.travel(-1)
    app.access.setUser(null)
    await app.travel(1)
    expectOpen(app, '/one')
  })

  it('a page reached by Back is left when it is lost, and Back skips it', async () => {
    const app = await start({ '/admin': admin('/three') }, { mode, at: '/one', user: { admin: true } })
    await app.go('/admin')
    await app.go('/two')
    expect(await app.travel(-1)).toBe('/admin')
    app.access.setUser(null)
    await flush()
    expectOpen(app, '/three')
    await app.travel(-1)
    expectOpen(app, '/one')
  })
})
