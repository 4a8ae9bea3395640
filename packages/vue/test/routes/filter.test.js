import { createAccess } from '@vcan/vue'
import { describe, expect, it } from 'vitest'
import { filterRoutes } from '@vcan/vue/routes'

const no = { ability: 'no' }
const yes = { ability: 'yes' }

function filter(routes, options, user = {}) {
  const setup = (acl) => {
    acl.rule('yes', () => true)
    acl.rule('no', () => false)
    acl.rule('slow', async () => false)
  }
  return filterRoutes(routes, createAccess(user, setup, options))
}
const paths = (routes) => routes.flatMap(({ path, children = [] }) => [path, ...paths(children)])

describe('what is kept', () => {
  it('drops a refused record with all under it, and keeps what cannot be judged ahead', () => {
    const table = [
      { path: '/no', meta: no, children: [{ path: 'yes', meta: yes }] },
      { path: '/function', meta: { can: () => false } },
      { path: '/both', meta: { can: () => true, ...no } },
      { path: '/async', meta: { ability: 'slow' } },
      { path: 'https://example.com' },
    ]
    expect(paths(filter(table))).toEqual(['/function', '/async', 'https://example.com'])
  })

  it('drops an emptied section, unless it is a page', () => {
    const children = [{ path: 'x', meta: no }]
    const table = [
      { path: '/bare', children },
      { path: '/page', meta: yes, children },
      { path: '/redirects', meta: yes, redirect: '/redirects/x', children },
      { path: '/by-child', meta: yes, children: [{ path: '', redirect: 'x' }, ...children] },
      { path: '/outer', children: [{ path: 'inner', children }] },
      { path: '/childless', children: [] },
    ]
    expect(paths(filter(table))).toEqual(['/page', '/childless'])
  })

  it('mirrors strict, and keeps the targets of refusals', () => {
    const table = [
      { path: '/bare' },
      { path: '/denied', redirect: { name: 'sorry' } },
      { path: '/sorry', name: 'sorry' },
      { path: '/upgrade' },
      { path: '/open', meta: { public: true } },
      { path: '/stated', meta: { ...yes, fail: '/upgrade?plan=2' }, children: [{ path: 'child' }] },
    ]
    expect(paths(filter(table, { strict: true, failRoute: '/denied' }))).toEqual(paths(table).slice(1))
  })

  it('gives a guest only the login route and what is public', () => {
    const table = [
      { path: '/login' },
      { path: '/inbox' },
      {
        path: '/help',
        meta: { public: true },
        children: [{ path: 'faq' }, { path: 'mine', meta: { public: false } }],
      },
    ]
    expect(paths(filter(table, { loginRoute: '/login' }, null))).toEqual(['/login', '/help', 'faq'])
  })

  it('is empty while the user loads', () => {
    expect(filter([{ path: '/a' }], { load: () => new Promise(() => {}) })).toEqual([])
  })
})

describe('a redirect', () => {
  const children = [
    { path: 'gone', name: 'gone', meta: no },
    { path: 'item/:id', meta: no },
    { path: 'https://example.com' },
    { path: 'edit/:id' },
    { path: 'secret', hidden: true },
    { path: 'list' },
    { path: 'last' },
  ]
  const refused = [
    '/a/gone',
    '/a/gone/?x=1',
    'gone',
    './gone',
    { name: 'gone' },
    { path: '/a/gone' },
    '/a/item/1',
  ]

  it.each(refused)('to the refused child %j leads to the first that can be opened', (redirect) => {
    expect(filter([{ path: '/a', redirect, children }])[0].redirect).toBe('/a/list')
    const [section] = filter([{ path: '/a', children: [{ path: '', redirect }, ...children] }])
    expect(section.children[0]).toEqual({ path: '', redirect: '/a/list' })
  })

  it.each(['/a/last', '/elsewhere', () => '/a/gone'])('to %s stays', (redirect) => {
    expect(filter([{ path: '/a', redirect, children }])[0].redirect).toBe(redirect)
  })

  it('falls back to a hidden child, and goes when no child can be opened', () => {
    const section = (count) =>
      filter([{ path: '/a', redirect: 'gone', children: children.slice(0, count) }])[0]
    expect(section(5).redirect).toBe('/a/secret')
    expect(section(4)).not.toHaveProperty('redirect')
  })
})

it('names a cycle, a missing path and nesting past 64', () => {
  const cyclic = { path: '/a', meta: no, children: [] }
  cyclic.children.push(cyclic)
  expect(() => filter([cyclic])).toThrow('Route "/a" contains itself')
  expect(() => filter([{ path: '/a', children: [{}] }])).toThrow('A route has no path, under "/a"')
  const nest = (levels) => (levels ? [{ path: 'x', children: nest(levels - 1) }] : [])
  expect(paths(filter(nest(64)))).toHaveLength(64)
  expect(() => filter(nest(65))).toThrow('more than 64 deep')
})
