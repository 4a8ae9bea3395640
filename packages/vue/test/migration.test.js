// Runs the samples of docs/migrate. Those for nuxt-can are a fixture of test/builds/nuxt.
import { describe, expect, it, onTestFinished } from 'vitest'
import adminMarkup from '../../../docs/samples/migrate/admin.html?raw'
import { setUpAccess } from '../../../docs/samples/migrate/admin.js'
import caslMarkup from '../../../docs/samples/migrate/casl.html?raw'
import * as casl from '../../../docs/samples/migrate/casl.js'
import { Post } from '../../../docs/samples/migrate/post.js'
import vAccessMarkup from '../../../docs/samples/migrate/v-access.html?raw'
import * as vAccess from '../../../docs/samples/migrate/v-access.js'
import browserAclMarkup from '../../../docs/samples/migrate/vue-browser-acl.html?raw'
import { installAccess } from '../../../docs/samples/migrate/vue-browser-acl.js'
import { anyPath, createRouter, currentRoute, navigate, records, registered } from './support/router.js'
import { flush, isVue2, mount, reactive } from './support/vue.js'

const buttons = ({ el }) =>
  [...el.querySelectorAll('button')].map(({ textContent, disabled }) =>
    disabled ? `${textContent} (disabled)` : textContent,
  )

async function go(router, path) {
  await navigate(router, path)
  await flush()
  return currentRoute(router).fullPath
}

describe('from vue-browser-acl', () => {
  it('guards the markup and the routes, and follows the store', async () => {
    const store = reactive({ user: { id: 1, isWriter: true, isModerator: true } })
    const router = createRouter({ '/': {}, '/posts': {}, '/new': { can: 'create Post' } })
    const app = mount(
      { template: browserAclMarkup, data: () => ({ post: new Post({ ownerId: 1 }) }) },
      { plugins: [[{ install: (Vue) => installAccess(Vue, { store, router }) }]], router },
    )
    expect(await go(router, '/new')).toBe('/new')
    expect(buttons(app)).toEqual(['New', 'Edit', 'Reports'])

    store.user = { id: 2 }
    await flush()
    expect(buttons(app)).toEqual(['Edit (disabled)'])
    expect(currentRoute(router).fullPath).toBe('/posts')
  })
})

describe('from v-access', () => {
  it('follows signing in and out', async () => {
    const router = createRouter({ '/': {}, '/forbidden': {} })
    const privateRoutes = records({
      '/invoices': { ability: 'invoice.read' },
      '/outbox': { ability: 'invoice.send' },
    })
    const app = mount(vAccessMarkup, { plugins: [[{ install: vAccess.installAccess }]], router })
    onTestFinished(() => vAccess.signedOut(router))

    vAccess.signedIn(router, ['invoice.read'], privateRoutes)
    expect(await go(router, '/invoices')).toBe('/invoices')
    expect(registered(router)).toEqual(['/', '/forbidden', '/invoices'])
    expect(buttons(app)).toEqual(['Open'])

    vAccess.signedIn(router, ['invoice.read', 'invoice.send'], privateRoutes)
    await flush()
    expect(buttons(app)).toEqual(['Send', 'Open'])

    vAccess.signedOut(router)
    await flush()
    expect(buttons(app)).toEqual([])
    expect(currentRoute(router).path).toBe('/forbidden')
    expect(registered(router)).toEqual(['/', '/forbidden'])
  })
})

describe('from CASL', () => {
  it('answers from the raw rules of each user, fields included', async () => {
    const app = mount(
      { template: caslMarkup, data: () => ({ post: new Post({ ownerId: 1 }) }) },
      { access: casl.access },
    )
    expect(buttons(app)).toEqual(['Delete (disabled)'])

    casl.signedIn({
      rules: [
        { action: 'edit', subject: 'Post', fields: 'title' },
        { action: 'delete', subject: 'Post', conditions: { ownerId: 1 } },
      ],
    })
    await flush()
    expect(buttons(app)).toEqual(['Rename', 'Delete'])

    casl.signedIn({
      rules: [
        { action: 'create', subject: 'Post' },
        { action: 'edit', subject: 'Post', fields: 'body' },
        { action: 'delete', subject: 'Post', conditions: { ownerId: 2 } },
      ],
    })
    await flush()
    expect(buttons(app)).toEqual(['New', 'Delete (disabled)'])
  })
})

describe('from an admin template', () => {
  async function start(user, at) {
    const router = createRouter({ '/': {}, '/login': {}, [anyPath]: { missing: true } }, { at })
    const asyncRoutes = records({
      '/articles': { title: 'Articles', roles: ['editor'] },
      '/users': { title: 'Users', roles: ['admin'] },
    })
    const { access, synced } = setUpAccess({ router, asyncRoutes, fetchUser: async () => user })
    const app = mount(adminMarkup, { access, router })
    if (isVue2) navigate(router, at)
    await flush()
    return { ...app, route: currentRoute(router), menu: synced.menu.map(({ title }) => title) }
  }

  it("gives an admin an editor's pages too, on a reload", async () => {
    const app = await start({ roles: ['admin'], permissions: ['*:*:*'] }, '/articles')
    expect(app.route.meta.title).toBe('Articles')
    expect(app.menu).toEqual(['Articles', 'Users'])
    expect(buttons(app)).toEqual(['Publish', 'Remove', 'Settings'])
  })

  it("keeps an editor from an admin's page and buttons", async () => {
    const app = await start({ roles: ['editor'], permissions: ['system:user:list'] }, '/users')
    expect(app.route.meta.missing).toBe(true)
    expect(app.menu).toEqual(['Articles'])
    expect(buttons(app)).toEqual(['Publish'])
  })

  it('lets a wildcard pass v-permission, but not v-role or meta.roles', async () => {
    const app = await start({ roles: [], permissions: ['*:*:*'] }, '/')
    expect(app.menu).toEqual([])
    expect(buttons(app)).toEqual(['Publish', 'Remove'])
  })

  it('sends a guest to sign in', async () => {
    const app = await start(null, '/users')
    expect(app.route).toMatchObject({ path: '/login', query: { redirect: '/users' } })
    expect(buttons(app)).toEqual([])
  })
})
