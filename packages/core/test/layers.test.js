import { Acl, grants, layers } from '@vcan/core'
import { expect, test, vi } from 'vitest'

const registered = (user) => !!user || 'Sign in first'
const admin = (user) => user.admin || 'Admins only'
const list = [
  [/^core:/, registered],
  [/^core:api/g, admin],
  ['post.delete', registered, admin],
  ['billing:*', registered],
]
const aclOf = (grant, given = list) => new Acl().use(layers(given, { grant }))

test('every handler of every matching layer must pass, and a string is the reason', () => {
  const reasons = [null, {}, { admin: true }].map((user) => aclOf('matched').check(user, 'core:api:keys'))
  expect(reasons).toEqual([
    { granted: false, by: 'layers', reason: 'Sign in first' },
    { granted: false, by: 'layers', reason: 'Admins only' },
    { granted: true, by: 'layers' },
  ])
})

test.each([
  [undefined, [false, false]],
  ['matched', [true, false]],
  ['all', [true, true]],
])('with grant %s, a passed and an unmatched name give %j', (grant, expected) => {
  expect(['billing.read', 'other'].map((name) => aclOf(grant).can({}, name))).toEqual(expected)
})

test.each([
  ['core.api'],
  ['CORE:API'],
  [' core : api '],
  ['api', 'Core'],
  ['Post:Delete'],
  ['delete', 'Post'],
  ['delete ', ' post'],
])('respelling as %s %s dodges no layer, however often it is asked', (...asked) => {
  const { can } = aclOf()
    .use(grants(() => ['*']))
    .for({})
  expect([can(...asked), can(...asked), can('other')]).toEqual([false, false, true])
})

test('handlers get the user, the subject and the arguments, and only true passes', async () => {
  const handler = vi.fn((user, subject, result) => result)
  const { can, checkAsync } = aclOf('matched', [[/car/, handler]]).for(null)
  expect([true, 1, {}, undefined, ''].map((result) => can('drive', 'Car', result))).toEqual([
    true,
    false,
    false,
    false,
    false,
  ])
  expect(handler.mock.calls[0]).toEqual([null, 'Car', true])
  expect((await checkAsync('drive', 'Car', Promise.resolve('Too late'))).reason).toBe('Too late')
})

test.each([
  [[['post.edit']], /Layer 0 is malformed/],
  [
    [
      ['a', admin],
      [undefined, admin],
    ],
    /Layer 1/,
  ],
  [[['a', undefined]], /Layer 0/],
  [['a', admin], /Layer 0/],
  [[['remove*', admin]], /inside a segment/],
  [{}, /in place of a list/],
])('the layers %j throw', (given, message) => {
  expect(() => layers(given)).toThrow(message)
})

test('an unknown grant option throws', () => {
  expect(() => layers([], { grant: true })).toThrow(/'matched' or 'all'/)
})
