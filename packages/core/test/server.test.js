import { Acl, deny } from '@vcan/core'
import { authorize, authorizeEndpoints } from '@vcan/core/server'
import connect from 'connect'
import express5 from 'express'
import express4 from 'express4'
import fc from 'fast-check'
import { describe, expect, test, vi } from 'vitest'
import { expectMessages } from '../../../test/support/console.js'
import payload from './fixtures/endpoints.json'
import { endpointAcl, serve } from './support/http.js'

class Post {
  constructor(ownerId) {
    this.ownerId = ownerId
  }
}

const as = (user) => ({ 'x-user': JSON.stringify(user) })
const echo = (req, res) => res.end(req.url)

describe.each([
  ['Express 4', express4],
  ['Express 5', express5],
  ['Connect', connect],
])('%s', (_, createApp) => {
  /** The arguments go to `app.use`. A request that passes gets its own address back, and an error 500. */
  async function start(...used) {
    const app = createApp()
    app.use((req, _res, next) => {
      req.user = JSON.parse(req.headers['x-user'] ?? 'null')
      next()
    })
    app.use(...used)
    app.use(echo)
    app.use((error, _req, res, next) => {
      if (res.headersSent) return next(error)
      res.statusCode = 500
      res.end(error.message)
    })
    const server = await serve(app)
    return { ...server, status: async (...request) => (await server.raw(...request)).status }
  }

  describe('authorize', () => {
    const acl = new Acl()
      .rule('edit', Post, async (user, post) => post.ownerId === user.id || deny('Not yours'))
      .rule('edit')
      .rule('create', Post, (user, subject) => user.id === 1 && subject === Post)

    test('lets the owner through, and answers 403 to another user and 401 to a guest', async () => {
      const { raw } = await start(authorize(acl, 'edit', async (req) => new Post(Number(req.url.slice(1)))))
      expect(await raw('PUT', '/1', as({ id: 1 }))).toMatchObject({ status: 200, body: '/1' })
      expect(await raw('PUT', '/2', as({ id: 1 }))).toEqual({
        status: 403,
        type: 'application/json; charset=utf-8',
        body: '{"error":"Forbidden","reason":"Not yours"}',
      })
      for (const guest of [null, false]) {
        expect((await raw('PUT', '/1', as(guest))).status).toBe(401)
      }
    })

    test('takes a class, a name or no subject, and refuses one that was not found', async () => {
      function Compiled() {}
      const legacy = new Acl().rule('create', Compiled)
      for (const [middleware, expected] of [
        [authorize(acl, 'create', Post), 200],
        [authorize(legacy, 'create', Compiled), 200],
        [authorize(acl, 'create', class Other {}), 403],
        [authorize(new Acl().rule('view', 'Post'), 'view', 'Post'), 200],
        [authorize(acl, 'edit'), 200],
        [authorize(acl, 'edit', () => undefined), 403],
      ]) {
        expect(await (await start(middleware)).status('GET', '/', as({ id: 1 }))).toBe(expected)
      }
    })

    test.each([new Error('Down'), undefined, null, 0, '', 'route', 'router'])(
      'a rejection with %s is an error',
      async (thrown) => {
        const fail = () => Promise.reject(thrown)
        for (const middleware of [
          authorize(new Acl().rule('edit', fail), 'edit'),
          authorize(acl, 'edit', fail),
          authorize(acl, 'edit', undefined, { user: fail }),
          authorize(acl, 'other', undefined, { onForbidden: fail, onUnauthenticated: fail }),
        ]) {
          const { status } = await start(middleware)
          expect([await status('GET', '/', as({})), await status('GET', '/')]).toEqual([500, 500])
        }
      },
    )

    test("a rule's TypeError is an error when there is a user", async () => {
      const { status } = await start(
        authorize(
          new Acl().rule('edit', (user) => user.team.id),
          'edit',
        ),
      )
      expect([await status('GET', '/', as({})), await status('GET', '/')]).toEqual([500, 401])
    })

    test('the options find the user and answer refusals', async () => {
      const { raw } = await start(
        authorize(acl, 'edit', new Post(1), {
          user: async (req) => req.url !== '/' && { id: Number(req.url.slice(1)) },
          onUnauthenticated: (_req, res, _next, error) => res.end(`Sign in ${error.statusCode}`),
          onForbidden: (_req, _res, next, error) => next(error),
        }),
      )
      const answers = await Promise.all(['/', '/1', '/2'].map((path) => raw('GET', path)))
      expect(answers.map(({ body }) => body)).toEqual(['Sign in 401', '/1', 'Not yours'])
    })
  })

  describe('authorizeEndpoints', () => {
    const admin = as({ resources: ['* /**'] })

    test("answers as the back end's list says, mounted under its base", async () => {
      const { status } = await start('/api', authorizeEndpoints(endpointAcl(), { base: '/api' }))
      for (const [request, granted] of Object.entries(payload.expect)) {
        const [method, path] = request.split(' ')
        expect(await status(method, `/api${path}`, as({ resources: payload.input })), request).toBe(
          granted ? 200 : 403,
        )
      }
      expect(await status('GET', '/api/accounts')).toBe(401)
    })

    test('judges the full path inside a mounted app', async () => {
      const { status } = await start('/admin', createApp().use(authorizeEndpoints(endpointAcl())))
      expect(await status('GET', '/admin/a', as({ resources: ['GET /a'] }))).toBe(403)
      expect(await status('GET', '/ADMIN/a', as({ resources: ['GET /admin/a'] }))).toBe(200)
    })

    test('refuses an ambiguous path or one outside the base, whoever asks', async () => {
      const acl = new Acl().before(() => true)
      const { status, origin } = await start(
        authorizeEndpoints(acl, { base: '/api/', open: ['GET /public/**'] }),
      )
      for (const path of [
        ...[
          '/api/a/../b',
          '/api/./a',
          '/api/a/%2E%2e',
          '/api/public/.%2e/a',
          '/api/a\\b',
          '//api/a',
          '/api//a',
        ],
        ...['/api2/a', '/api.a', '/%61pi/a', '/a', '/a#/api/a', `${origin}/api/../a`, `${origin}/a`],
      ]) {
        expect(await status('GET', path, admin), path).toBe(403)
      }
      for (const path of ['/api', '/API/a', '/api/a..b', '/api/a?b=/../\\', `${origin}/api/a`]) {
        expect(await status('GET', path, admin), path).toBe(200)
      }
    })

    test('an open endpoint needs no user, and is not widened by a hash or an escape', async () => {
      const user = vi.fn()
      const open = ['POST /login', 'GET /health', 'GET /*/public']
      const { status } = await start(authorizeEndpoints(endpointAcl(), { base: '/api', open, user }))
      expect([await status('POST', '/api/login/?a'), await status('HEAD', '/health')]).toEqual([200, 200])
      expect(user).not.toHaveBeenCalled()
      for (const path of ['/api/login', '/api/a#/public', '/api/a/%70ublic']) {
        expect(await status('GET', path), path).toBe(401)
      }
    })

    test('respelling a request does not dodge a rule that refuses it', async () => {
      const { status } = await start(authorizeEndpoints(endpointAcl().rule('get', '/users/root', false)))
      for (const path of ['/users/root', '/Users/root', '/users/root/', '/users/%72oot', '/users/root#a']) {
        expect([await status('GET', path, admin), await status('HEAD', path, admin)], path).toEqual([
          403, 403,
        ])
      }
      expect(await status('HEAD', '/Users/other', admin)).toBe(200)
      expectMessages(/only by letter case/)
    })

    test('no spelling reaches a mount that the user lacks', async () => {
      const app = createApp()
      app.use(authorizeEndpoints(endpointAcl(), { base: '/api' }))
      app.use('/api/public', (_req, res) => res.end('public'))
      const { raw, origin } = await start(app)
      const piece = fc.constantFrom(
        '/',
        '/public',
        '/PUBLIC',
        '/%70ublic',
        '/admin',
        '/..',
        '/%2e',
        '\\',
        '#',
        '?',
        ';',
        'a',
      )
      const prefixes = fc.constantFrom('/api', '/api/public', '/API', `${origin}/api/public`)
      let passed = 0
      await fc.assert(
        fc.asyncProperty(prefixes, fc.array(piece, { maxLength: 5 }), async (prefix, pieces) => {
          const { status, body } = await raw(
            'GET',
            prefix + pieces.join(''),
            as({ resources: ['GET /public/**'] }),
          )
          if (status === 403) return
          expect(body).toBe('public')
          passed++
        }),
        { seed: 20240607, numRuns: 300 },
      )
      expect(passed).toBeGreaterThan(10)
    })
  })
})

test('a wrong setup throws at once', () => {
  expect(() => authorize('edit', 'Post')).toThrow('in place of an Acl')
  expect(() => authorize(new Acl())).toThrow('in place of a verb')
  expect(() => authorizeEndpoints(new Acl(), { base: 'api' })).toThrow('Give a path')
  expect(() => authorizeEndpoints(new Acl(), { open: ['/login'] })).toThrow('has no method')
})
