import { AccessDenied, Acl, deny, grants } from '@vcan/core'
import { guardAxios, guardFetch } from '@vcan/core/requests'
import axios from 'axios'
import fc from 'fast-check'
import { describe, expect, onTestFinished, test, vi } from 'vitest'
import { expectMessages } from '../../../test/support/console.js'
import payload from './fixtures/endpoints.json'
import { endpointAcl, serve, waiting } from './support/http.js'

const holding = (...resources) => endpointAcl().for({ resources })
const denied = expect.objectContaining({ name: 'AccessDenied' })
const errorOf = (promise) =>
  promise.then(
    () => undefined,
    (error) => error,
  )
const create = (config) => axios.create({ proxy: false, ...config })

const viaAxios = (adapter) => (access, options) => {
  const http = create({ adapter, validateStatus: null })
  guardAxios(http, access, options)
  return http
}

function onPage(href) {
  vi.stubGlobal('location', new URL(href))
  onTestFinished(() => vi.unstubAllGlobals())
}

/** Lets Node's fetch take a relative address, as a browser's does. */
const pageFetch = (address, init) => fetch(new URL(address, globalThis.location), init)

describe.each([
  ['fetch', (access, options) => guardFetch(fetch, access, options)],
  ['axios over http', viaAxios('http')],
  ['axios over fetch', viaAxios('fetch')],
])('%s', (_, guard) => {
  async function start(access, options, handler) {
    const server = await serve(handler)
    const client = guard(access, { base: `${server.origin}/api`, ...options })
    return { ...server, client, send: (path, init) => client(`${server.origin}/api${path}`, init) }
  }

  test("sends just what the back end's list grants", async () => {
    const { send, received } = await start(holding(...payload.input))
    for (const [request, granted] of Object.entries(payload.expect)) {
      const [method, path] = request.split(' ')
      expect(await errorOf(send(path, { method })), request).toEqual(granted ? undefined : denied)
      expect(received.splice(0), request).toHaveLength(granted ? 1 : 0)
    }
  })

  test('the path judged is the path received', async () => {
    const judged = []
    const { client, origin, received } = await start(
      new Acl().before((_user, verb, path) => judged.push(`${verb} ${path}`) > 0).for({}),
    )
    const piece = fc.constantFrom(
      ...['/', '/', '/', '\\', '.', '..', '/../', '%2e', '%2E', '%2F', '%5c', '%61', '%', 'a', 'B', 'api'],
      ...['\t', '\n', ' ', '?', '#', ';', '@', ':', '^', '|', '{', "'", 'é', '用', '\ud800'],
    )
    let sent = 0
    await fc.assert(
      fc.asyncProperty(
        fc.array(piece, { maxLength: 8 }),
        fc.constantFrom('GET', 'delete'),
        fc.boolean(),
        async (pieces, method, query) => {
          const params = query ? { page: 1 } : undefined
          const error = await errorOf(client(`${origin}/api/${pieces.join('')}`, { method, params }))
          const asReceived = received.splice(0).map((line) => {
            const [verb, target] = line.split(/[ ?]/)
            return `${verb.toLowerCase()} ${target.replace(/^\/api/, '').replace(/([^/])\/$/, '$1')}`
          })
          expect(judged.splice(0)).toEqual(asReceived)
          expect(error).toEqual(asReceived.length ? undefined : denied)
          sent += asReceived.length
        },
      ),
      { seed: 20240607, numRuns: 400 },
    )
    expect(sent).toBeGreaterThan(300)
  })

  test('a refusal carries the request and the reason', async () => {
    const { send, origin } = await start(new Acl().rule('put', '/a', () => deny('Locked')).for({}))
    const error = await errorOf(send('/a/?b', { method: 'put' }))
    expect(error).toBeInstanceOf(AccessDenied)
    expect(error).toMatchObject({ method: 'PUT', url: `${origin}/api/a/?b`, subject: '/a', reason: 'Locked' })
  })

  test('a rule that throws sends nothing', async () => {
    const { send, received } = await start(
      new Acl().before(() => Promise.reject(new Error('Broken'))).for({}),
    )
    await expect(send('/a')).rejects.toThrow('Broken')
    expect(received).toEqual([])
  })

  test('outside the base, only what open lists is sent', async () => {
    const other = await serve()
    const open = ['GET /health', `GET ${other.origin}/public/**`]
    const { client, origin, received } = await start(holding('* /**'), { open })
    for (const address of [
      ...['/api2/a', '/api/../a', '/api/%2e%2e/a', '/api\\..\\a', '/public/a'].map((path) => origin + path),
      ...['/api/a', '/health', '/public/../api/a'].map((path) => other.origin + path),
      `${origin}@${other.origin.slice(7)}/api/a`,
    ]) {
      await expect(client(address), address).rejects.toThrow('is outside the base')
    }
    await client(`${origin}/health`)
    await client(`${other.origin}/public/a`)
    expect([received, other.received]).toEqual([['GET /health'], ['GET /public/a']])
  })

  test('with no page, no base means any origin and a base without an origin means none', async () => {
    const { origin, received } = await serve()
    await guard(holding('GET /a'))(`${origin}/a`)
    await expect(guard(holding('GET /a'))(`${origin}/b`)).rejects.toEqual(denied)
    await expect(guard(holding('GET /a'), { base: '/api' })(`${origin}/api/a`)).rejects.toThrow(
      'with its origin',
    )
    expect(received).toEqual(['GET /a'])
  })

  test('a request waits for the user, unless it is open', async () => {
    const gate = waiting(holding('GET /a'))
    const { send, received } = await start(gate, { open: ['GET /me'] })
    const first = send('/a')
    await send('/me')
    expect(received).toEqual(['GET /api/me'])
    gate.release()
    await first
    expect(received).toEqual(['GET /api/me', 'GET /api/a'])
  })

  test('an abort ends the wait', async () => {
    const gate = waiting(holding('GET /a'))
    const { send, received } = await start(gate)
    const controller = new AbortController()
    const request = errorOf(send('/a', { signal: controller.signal }))
    await gate.asked
    controller.abort()
    expect((await request).name).toMatch(/AbortError|CanceledError/)
    expect((await errorOf(send('/a', { signal: controller.signal }))).name).toMatch(
      /AbortError|CanceledError/,
    )
    expect(received).toEqual([])
  })

  test('can replaces the endpoint check, and a wrong one refuses', async () => {
    const acl = endpointAcl().use(grants(() => ['export', 7]))
    const { send, received } = await start(acl.for({ resources: ['GET /listed'] }))
    for (const can of ['export', 7, ['other', 'export'], false]) await send('/a', { can })
    for (const can of ['other', ['other'], [], '', null, true, {}, () => true, ['export', false]]) {
      await expect(send('/listed', { can })).rejects.toEqual(denied)
    }
    expect(received).toEqual(Array(4).fill('GET /api/a'))
  })

  test('a callback runs once for each burst, however late its answers come', async () => {
    const [onUnauthorized, onForbidden] = [vi.fn(), vi.fn()]
    let arrive
    const slowArrived = new Promise((resolve) => (arrive = resolve))
    const { send } = await start(holding('GET /**'), { onUnauthorized, onForbidden }, (req, res) => {
      res.statusCode = Number(req.url.slice(-3))
      if (req.url.includes('slow')) arrive(res)
      else res.end()
    })
    const calls = () => [onUnauthorized.mock.calls.length, onForbidden.mock.calls.length]
    const slow = send('/slow/401')
    const held = await slowArrived
    const answers = await Promise.all([401, 401, 403, 403, 500].map((status) => send(`/${status}`)))
    expect(answers.map(({ status }) => status)).toEqual([401, 401, 403, 403, 500])
    held.end()
    await slow
    expect(calls()).toEqual([1, 1])
    await send('/401')
    expect(calls()).toEqual([2, 1])
  })

  test("a local refusal, and another origin's answer, run no callback", async () => {
    const other = await serve()
    const callback = vi.fn()
    const { send, client } = await start(holding(), { onUnauthorized: callback, onForbidden: callback })
    await expect(send('/a')).rejects.toEqual(denied)
    expect((await client(`${other.origin}/?status=401`, { can: false })).status).toBe(401)
    expect(callback).not.toHaveBeenCalled()
  })

  test.each([true, false])(
    "a callback's own request does not set it off (promise returned: %s)",
    async (returns) => {
      let reload
      const onForbidden = vi.fn(() => {
        reload = send('/me?status=403')
        return returns && reload
      })
      const { send } = await start(holding('GET /a'), { open: ['GET /me'], onForbidden })
      await send('/a?status=403')
      await reload
      expect(onForbidden).toHaveBeenCalledTimes(1)
    },
  )

  test('a callback that throws is reported, and the caller still gets its answer', async () => {
    const { send } = await start(holding('GET /a'), { onUnauthorized: () => JSON.parse('{') })
    expect((await send('/a?status=401')).status).toBe(401)
    expectMessages(/A callback failed, in onUnauthorized/)
  })

  test('a wrong setup throws at once', () => {
    expect(() => guard(new Acl())).toThrow('acl.for(user)')
    expect(() => guard(holding(), { open: ['/login'] })).toThrow(/has no method, in the open option/)
    expect(() => guard(holding(), { open: ['GET /{a}.csv'] })).toThrow('a parameter inside a segment')
    expect(() => guard(holding(), { onForbidden: 'refresh' })).toThrow('in place of a function')
  })
})

describe('guardFetch', () => {
  test("judges a Request by the init's method, else its own, and sends its body", async () => {
    const { origin } = await serve((req, res) => req.pipe(res))
    const api = guardFetch(fetch, holding('POST /a'))
    const post = () => new Request(`${origin}/a`, { method: 'POST', body: 'text' })
    expect(await (await api(post())).text()).toBe('text')
    expect(await (await api(new URL(`${origin}/a`), post())).text()).toBe('text')
    await expect(api(post(), { method: 'PUT' })).rejects.toEqual(denied)
    await expect(api(new Request(`${origin}/a`))).rejects.toEqual(denied)
  })

  test('sends the URL and init that it judged, though they change meanwhile', async () => {
    const { origin, received } = await serve()
    const gate = waiting(holding('GET /a'))
    const [url, init] = [new URL(`${origin}/a`), { method: 'GET' }]
    const request = guardFetch(fetch, gate)(url, init)
    url.pathname = '/admin'
    init.method = 'DELETE'
    gate.release()
    await request
    expect(received).toEqual(['GET /a'])
  })

  test('resolves addresses against the page', async () => {
    const [{ origin, received }, other] = [await serve(), await serve()]
    onPage(`${origin}/api/page`)
    const api = guardFetch(pageFetch, holding('GET /**'), { base: '/api/' })
    for (const address of ['a', '/api/b', `${origin.slice(5)}/api/c`]) await api(address)
    for (const slashes of ['//', '\\\\', '/\\', '/\t/', ' //']) {
      await expect(api(`${slashes}${other.origin.slice(7)}/api/a`)).rejects.toEqual(denied)
    }
    await expect(guardFetch(pageFetch, holding('GET /**'))(`${other.origin}/a`)).rejects.toEqual(denied)
    expect([received, other.received]).toEqual([['GET /api/a', 'GET /api/b', 'GET /api/c'], []])
  })

  test('judges again when the page navigates during the wait', async () => {
    const { origin, received } = await serve()
    onPage(`${origin}/public/`)
    const gate = waiting(holding('GET /public/a'))
    const request = guardFetch(pageFetch, gate)('a')
    globalThis.location.pathname = '/admin/'
    gate.release()
    await expect(request).rejects.toMatchObject({ subject: '/admin/a' })
    expect(received).toEqual([])
  })
})

describe('guardAxios', () => {
  async function start(access, { before, options, ...config } = {}) {
    const server = await serve()
    const http = create({ baseURL: `${server.origin}/api/`, ...config })
    before?.(http)
    return { ...server, http, stop: guardAxios(http, access, options) }
  }

  test('guards every way of making a request, until it is stopped', async () => {
    const { http, stop, received } = await start(holding('GET /a'))
    const adapter = vi.fn()
    http.interceptors.request.clear()
    for (const send of [
      () => http('b'),
      () => http.request({ url: '/a', method: 'PUT' }),
      () => http.postForm('/a', { b: 1 }),
      () => http.get('/b', { adapter }),
      () => http.get(),
    ]) {
      await expect(send()).rejects.toEqual(denied)
    }
    await http.get('a')
    stop()
    await http.get('b')
    expect([received, adapter.mock.calls]).toEqual([['GET /api/a', 'GET /api/b'], []])
  })

  describe.each([true, false])(
    'with legacyInterceptorReqResOrdering %s',
    (legacyInterceptorReqResOrdering) => {
      test.each(['before', 'after'])('judges what an interceptor added %s it leaves', async (when) => {
        const rewrite = (http) =>
          http.interceptors.request.use(
            (config) => ({ ...config, ...config.change }),
            () => ({}),
          )
        const { http, origin, received } = await start(holding('GET /a'), {
          transitional: { legacyInterceptorReqResOrdering },
          before: when === 'before' ? rewrite : undefined,
        })
        if (when === 'after') rewrite(http)
        for (const change of [{ url: '/b' }, { method: 'delete' }, { url: `${origin}/a` }]) {
          await expect(http.get('/a', { change })).rejects.toEqual(denied)
        }
        await http.get('/b', { change: { url: '/a', baseURL: `${origin}/v2` } })
        expect(received).toEqual(['GET /v2/a'])
      })
    },
  )

  test("base overrides the request's baseURL, on its origin", async () => {
    const { http, origin, received } = await start(holding('GET /v1/a'), { options: { base: '/api' } })
    await http.get('/a', { baseURL: `${origin}/api/v1` })
    await expect(http.get('/v1/a', { baseURL: origin })).rejects.toEqual(denied)
    expect(received).toEqual(['GET /api/v1/a'])
  })

  test('follows allowAbsoluteUrls', async () => {
    const { http, origin, received } = await start(holding('GET /a'))
    await http.get(`${origin}/api/a`)
    await expect(http.get(`${origin}/api/a`, { allowAbsoluteUrls: false })).rejects.toEqual(denied)
    expect(received).toEqual(['GET /api/a'])
  })

  test("a refusal reaches the app's response interceptor with its config, and a retry is judged again", async () => {
    const user = { resources: ['GET /a'] }
    const checkAsync = vi.fn((...question) => endpointAcl().checkAsync(user, ...question))
    const { http, received } = await start({ checkAsync })
    const seen = []
    http.interceptors.response.use(null, (error) => {
      seen.push([error.name, error.config.url])
      user.resources = []
      return error.response ? http(error.config) : 'handled'
    })
    expect(await http.get('/a', { params: { status: 500 } })).toBe('handled')
    expect(seen).toEqual([
      ['AxiosError', '/a'],
      ['AccessDenied', '/a'],
    ])
    expect([received.length, checkAsync.mock.calls.length]).toEqual([1, 2])
  })

  test('sees a 401 that an earlier interceptor replaces', async () => {
    const onUnauthorized = vi.fn()
    const before = (http) => http.interceptors.response.use(null, () => Promise.reject(new Error('Replaced')))
    const { http } = await start(holding('GET /a'), { before, options: { onUnauthorized } })
    await expect(http.get('/a?status=401')).rejects.toThrow('Replaced')
    expect(onUnauthorized).toHaveBeenCalledTimes(1)
  })

  test('a cancel token ends the wait', async () => {
    const gate = waiting(holding('GET /a'))
    const { http } = await start(gate)
    const { token, cancel } = axios.CancelToken.source()
    const request = errorOf(http.get('/a', { cancelToken: token }))
    await gate.asked
    cancel()
    expect(axios.isCancel(await request)).toBe(true)
  })

  test('stopping one of two guards leaves the other', async () => {
    const { http, stop } = await start(holding())
    guardAxios(http, holding('GET /a'))
    stop()
    await http.get('/a')
    await expect(http.get('/b')).rejects.toEqual(denied)
  })

  test('throws for anything but an axios instance', () => {
    expect(() => guardAxios(fetch, holding())).toThrow('not an instance of axios')
  })
})
