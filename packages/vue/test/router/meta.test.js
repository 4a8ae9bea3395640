import { GlobalRule, returnPath } from '@vcan/vue'
import { describe, expect, it, vi } from 'vitest'
import { expectMessages } from '../../../../test/support/console.js'
import { startApp } from '../support/router.js'

class Post {}

const holder = (...names) => ({ names })

function setup(acl) {
  for (const name of ['a', 'b', 'admin', 'editor', 'super admin'])
    acl.rule(name, (user) => user.names.includes(name))
  acl.rule('later', async (user) => user.names.includes('a'))
  acl.rule('create', Post, (user) => user.names.includes('a'))
  acl.rule('hold', Post, (user, _post, _name, name) => user.names.includes(name))
  acl.rule('broken', () => JSON.parse('{'))
}

/** Whether the user gets to a route with this meta. A refusal must end on the fail route. */
async function opens(meta, user, options) {
  const routes = { '/': { public: true }, '/denied': {}, '/page': meta }
  const app = await startApp(routes, { user, setup, options: { failRoute: '/denied', ...options } })
  const path = await app.go('/page')
  expect(['/page', '/denied']).toContain(path)
  expect(app.text()).toBe(path)
  app.unmount()
  return path === '/page'
}

describe('meta keys', () => {
  it.each([
    ['can: a global rule', { can: 'a' }, ['a'], ['b']],
    ['can: a marked global rule', { can: `a ${GlobalRule}` }, ['a'], ['b']],
    ['can: a verb and a type', { can: 'create Post' }, ['a'], ['b']],
    ['can: an array', { can: ['create', Post] }, ['a'], ['b']],
    ['can: an array with arguments', { can: ['hold', new Post(), 'b'] }, ['b'], ['a']],
    ['can: an async rule', { can: 'later' }, ['a'], ['b']],
    ['can: a function', { can: (_to, _from, can) => can('a') }, ['a'], ['b']],
    [
      'can: a function that fetches its subject',
      { can: (_to, _from, can) => Promise.resolve(new Post()).then((post) => can('create', post)) },
      ['a'],
      ['b'],
    ],
    ['role: one', { role: 'admin' }, ['admin'], ['editor']],
    ['role: one with a space', { role: 'super admin' }, ['super admin'], ['admin']],
    ['role: any in a list', { role: ['admin', 'editor'] }, ['editor'], ['a']],
    ['role: a verb and a type', { role: 'create Post' }, ['a'], ['admin']],
    ['role: a marked global rule', { role: `admin ${GlobalRule}` }, ['admin'], ['a']],
    ['role: a function', { role: (_to, _from, can) => can('a') }, ['a'], ['b']],
    ['roles: one', { roles: 'admin' }, ['admin'], ['editor']],
    ['roles: any in a list', { roles: ['admin', 'editor'] }, ['editor'], ['a']],
    ['ability', { ability: 'a' }, ['a'], ['b']],
    ['strict', { strict: ['a', 'b'] }, ['a', 'b'], ['a']],
    ['strict: with an async rule', { strict: ['later', 'b'] }, ['a', 'b'], ['a']],
    ['access', { access: ['a', 'b'] }, ['a', 'b'], ['b']],
    ['weak', { weak: ['a', 'b'] }, ['b'], ['admin']],
    ['optionalAccess', { optionalAccess: ['a', 'b'] }, ['a'], ['admin']],
    ['several keys', { can: 'a', role: 'admin' }, ['a', 'admin'], ['a']],
    ['a key beside public', { public: true, can: 'a' }, ['a'], ['b']],
  ])('%s', async (_name, meta, enough, tooLittle) => {
    expect(await opens(meta, holder(...enough))).toBe(true)
    expect(await opens(meta, holder(...tooLittle))).toBe(false)
    expect(await opens(meta, null)).toBe(false)
  })

  it.each([undefined, null, ''])('takes %j for not set', async (value) => {
    const keys = 'can role roles ability strict access weak optionalAccess public fail'.split(' ')
    const meta = Object.fromEntries(keys.map((key) => [key, value]))
    expect(await opens(meta, null)).toBe(true)
    expect(await opens(meta, holder(), { strict: true })).toBe(false)
  })

  it.each(['role', 'roles', 'weak', 'optionalAccess'])('refuses an empty %s list', async (key) => {
    expect(await opens({ [key]: [] }, holder('a'))).toBe(false)
  })

  it.each(['strict', 'access'])('takes an empty %s list for no requirement', async (key) => {
    expect(await opens({ [key]: [] }, holder())).toBe(true)
    expect(await opens({ [key]: [] }, holder(), { strict: true })).toBe(false)
  })

  it.each(['may', 'needs', 'can', 'role'])(
    'enforces %s beside the directive and aliases options',
    async (key) => {
      const options = { directive: 'may', aliases: ['needs'] }
      expect(await opens({ [key]: 'admin' }, holder('admin'), options)).toBe(true)
      expect(await opens({ [key]: 'admin' }, holder(), options)).toBe(false)
    },
  )

  it('gives a function both routes, once for each navigation', async () => {
    const can = vi.fn(() => true)
    const app = await startApp({ '/': {}, '/posts/:id': { can } })
    await app.go('/posts/1')
    await app.go('/posts/2')
    expect(can.mock.calls.map(([to, from]) => [to.params.id, from.path])).toEqual([
      ['1', '/'],
      ['2', '/posts/1'],
    ])
  })

  it.each([1, 'true', {}, null])('refuses when a function returns %j', async (result) => {
    expect(await opens({ can: () => result }, holder())).toBe(false)
  })

  it('asks every matched record, parents first, and stops at a refusal', async () => {
    const asked = []
    const needs = (name) => ({ can: (_to, _from, can) => asked.push(name) && can(name) })
    const routes = [
      { path: '/' },
      { path: '/a', meta: needs('a'), children: [{ path: 'b', meta: needs('b') }] },
    ]
    for (const [names, path, expected] of [
      [['b'], '/', ['a']],
      [['a'], '/', ['a', 'b']],
      [['a', 'b'], '/a/b', ['a', 'b']],
    ]) {
      const app = await startApp(routes, { user: holder(...names), setup })
      expect(await app.go('/a/b')).toBe(path)
      expect(asked.splice(0)).toEqual(expected)
    }
  })

  it('guards a route under its alias, its name and a redirect', async () => {
    const app = await startApp(
      [
        { path: '/' },
        { path: '/page', name: 'page', alias: '/alias', meta: { can: 'a' } },
        { path: '/old', redirect: '/page' },
      ],
      { setup },
    )
    for (const location of ['/alias', { name: 'page' }, '/old', '/PAGE/'])
      expect(await app.go(location)).toBe('/')
  })
})

describe('mistakes refuse with one message', () => {
  it.each([
    ['can', true],
    ['can', false],
    ['can', 0],
    ['can', {}],
    ['role', true],
    ['roles', () => true],
    ['ability', ['a']],
    ['strict', true],
    ['access', 'a'],
    ['weak', 'a'],
    ['optionalAccess', {}],
    ['public', 'yes'],
  ])('%s: %j', async (key, value) => {
    expect(await opens({ [key]: value }, holder('a'))).toBe(false)
    expectMessages(new RegExp(`^\\[vcan] meta.${key} has the wrong type .*, in route "/page". Give it`))
  })

  const fail = () => {
    throw new Error('offline')
  }
  it.each([
    ['a function that returns nothing', { can() {} }, /must return its answer/],
    ['a promise of nothing', { async role() {} }, /meta.role returned nothing/],
    ['a throw', { can: fail }, /route "\/page": offline/],
    ['a rejection', { can: async () => fail() }, /route "\/page": offline/],
    ['a bare thenable that rejects', { can: () => ({ then: (_, no) => void no('offline') }) }, /offline/],
    ['a rule that throws', { can: 'broken' }, /threw.*route "\/page"/],
    ['too many words', { can: 'create a Post' }, /more than a verb and a subject/],
    ['an empty can array', { can: [] }, /route "\/page"/],
    ['a hole in a list', { weak: ['a', undefined] }, /no name/],
    ['a list that throws', { weak: Object.defineProperty([], 0, { get: fail }) }, /offline/],
  ])('%s', async (_name, meta, message) => {
    expect(await opens(meta, holder('a'))).toBe(false)
    expectMessages(message)
  })
})

describe('strict', () => {
  const options = { strict: true }

  it('needs a global rule to be marked, but not a role or an ability', async () => {
    const user = holder('a')
    for (const meta of [
      { can: `a ${GlobalRule}` },
      { can: ['a', GlobalRule] },
      { role: 'a' },
      { ability: 'a' },
    ]) {
      expect(await opens(meta, user, options)).toBe(true)
    }
    expect(await opens({ can: 'a' }, user, { ...options, assumeGlobal: true })).toBe(true)
    expect(await opens({ can: 'a' }, user, options)).toBe(false)
    expectMessages(/assumeGlobal is off/)
  })

  it('is met by any record, and lifted by the deepest public', async () => {
    const app = await startApp(
      [
        { path: '/' },
        { path: '/bare' },
        { path: '/stated', meta: { role: 'a' }, children: [{ path: 'child' }] },
        { path: '/open', meta: { public: true }, children: { child: {}, closed: { public: false } } },
      ],
      { user: holder('a'), setup, options },
    )
    expect(await app.go('/stated/child')).toBe('/stated/child')
    expect(await app.go('/bare')).toBe('/')
    expect(await app.go('/open/child')).toBe('/open/child')
    expect(await app.go('/open/closed')).toBe('/')
  })

  it('exempts fail and login targets, also when they are opened directly', async () => {
    const app = await startApp(
      [
        ...['/denied', '/login', '/sorry', '/moved/:id'].map((path) => ({ path, name: path })),
        { path: '/old/:id', redirect: { name: '/moved/:id' } },
        { path: '/a', meta: { role: 'a', fail: { name: '/sorry' } } },
        { path: '/b', meta: { role: 'b', fail: '/old/1' } },
      ],
      {
        at: '/login',
        user: holder(),
        setup,
        options: { ...options, failRoute: '/denied', loginRoute: '/login' },
      },
    )
    expect(app.path()).toBe('/login')
    for (const path of ['/sorry', '/denied', '/moved/1']) expect(await app.go(path)).toBe(path)
    expect(await app.go('/moved/2')).toBe('/denied')
    expect(await app.go('/b')).toBe('/moved/1')
  })

  it("exempts a function's target for as long as it is open", async () => {
    const routes = { '/': {}, '/sorry': {}, '/a': { role: 'a', fail: () => '/sorry' } }
    const app = await startApp(routes, { user: holder(), setup, options })
    expect(await app.go('/a')).toBe('/sorry')
    app.access.setUser(holder('b'))
    expect(await app.go('/sorry')).toBe('/sorry')
    await app.go('/')
    expect(await app.go('/sorry')).toBe('/')
  })
})

describe('loginRoute', () => {
  const routes = [
    { path: '/' },
    { path: '/login', name: 'login' },
    { path: '/page' },
    { path: '/admin', meta: { role: 'admin' } },
    {
      path: '/open',
      meta: { public: true },
      children: { closed: { public: false }, admin: { role: 'admin' } },
    },
  ]
  const start = (user, loginRoute = '/login') =>
    startApp(routes, { at: '/open', user, setup, options: { loginRoute } })

  it.each(['/login?tab=1', { name: 'login', query: { tab: '1' } }])(
    'sends a guest to %j, and returnPath leads back',
    async (loginRoute) => {
      const app = await start(null, loginRoute)
      expect(app.path()).toBe('/open')
      await app.go('/page?a=1&b=x%26y#part')
      expect(app.route()).toMatchObject({ path: '/login', query: { tab: '1' } })
      app.access.setUser(holder())
      expect(await app.go(returnPath(app.route()))).toBe('/page?a=1&b=x%26y#part')
    },
  )

  it.each([undefined, false, ''])('takes %j for a guest', async (user) => {
    const app = await start(() => user)
    await app.go('/open/closed')
    expect(app.route()).toMatchObject({ path: '/login', query: { redirect: '/open/closed' } })
  })

  it('sends a signed-in user to the fail route', async () => {
    expect(await (await start(holder())).go('/admin')).toBe('/')
  })

  it('takes a guest on from a fail route that needs a user', async () => {
    const app = await start(null)
    await app.go('/open/admin')
    expect(app.route()).toMatchObject({ path: '/login', query: { redirect: '/' } })
  })

  it.each(
    [
      'https://example.com/',
      '//example.com',
      '/\\example.com',
      '/\t/example.com',
      '/\n/example.com',
      ' //example.com',
      'javascript:void 0',
      'page',
      '',
      null,
      undefined,
      ['/a', '/b'],
    ].map((value) => [value]),
  )('returnPath gives / for %j', (redirect) => {
    expect(returnPath({ query: { redirect } })).toBe('/')
  })
})
