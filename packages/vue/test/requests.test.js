import { endpoints, guardFetch } from '@vcan/core/requests'
import { createAccess } from '@vcan/vue'
import { expect, test, vi } from 'vitest'
import { serve } from '../../core/test/support/http.js'
import { mount, nextTick } from './support/vue.js'

/** An app that loads its user through the client that it guards. */
async function startApp() {
  const backEnd = { resources: ['DELETE /accounts/:id'], meStatus: 200 }
  const { origin, received } = await serve((req, res) => {
    res.statusCode = req.url === '/me' ? backEnd.meStatus : backEnd.resources.length ? 200 : 403
    res.end(JSON.stringify({ resources: backEnd.resources }))
  })
  async function load() {
    const response = await api(`${origin}/me`)
    if (!response.ok) throw new Error('No user')
    return response.json()
  }
  const access = createAccess(null, (acl) => acl.use(endpoints((user) => user.resources)), { load })
  const onForbidden = vi.fn(() => access.refresh().catch(() => {}))
  const api = guardFetch(fetch, access, { base: origin, open: ['GET /me'], onForbidden })
  return {
    ...mount(`<p><b v-can:delete="'/accounts/7'">Delete</b></p>`, { access }),
    backEnd,
    received,
    onForbidden,
    remove: () => api(`${origin}/accounts/7`, { method: 'DELETE' }),
    refreshed: () => onForbidden.mock.results[0].value,
  }
}

test('one list guards the button and its request, and a 403 refreshes it', async () => {
  const { text, backEnd, received, remove, refreshed } = await startApp()
  await remove()
  expect([text(), received.splice(0)]).toEqual(['Delete', ['GET /me', 'DELETE /accounts/7']])

  backEnd.resources = []
  expect((await remove()).status).toBe(403)
  await refreshed()
  await nextTick()
  await expect(remove()).rejects.toMatchObject({ name: 'AccessDenied' })
  expect([text(), received]).toEqual(['', ['DELETE /accounts/7', 'GET /me']])
})

test('a refresh that gets 403 itself does not start another', async () => {
  const { access, backEnd, onForbidden, remove, refreshed } = await startApp()
  await access.ready()
  Object.assign(backEnd, { resources: [], meStatus: 403 })
  await remove()
  await refreshed()
  expect([access.error.message, onForbidden.mock.calls.length]).toEqual(['No user', 1])
})
