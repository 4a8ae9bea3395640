import { jsonRules } from '@vcan/core/json-rules'
import { grants, roles } from '@vcan/vue'
import { expect, onTestFinished, test, vi } from 'vitest'
import { expectMessages } from '../../../test/support/console.js'
import { startApp } from './support/router.js'
import { flush, mount, nextTick } from './support/vue.js'

const page = `<p><b v-for="n in 20" :key="n" v-can:edit="'Post'" /><i v-access="'post:edit'">edit </i><u v-role:editor>role </u>{{ $can('post.edit') }}</p>`

function counting() {
  const pick = vi.fn((user) => user.permissions)
  return {
    compiles: () => pick.mock.calls.length,
    setup: (acl) =>
      acl.use(
        grants(pick),
        roles({ admin: 'editor' }, (user) => user.roles),
      ),
  }
}

test('changes in place update the page, and compile once each', async () => {
  const { setup, compiles } = counting()
  const { text, access } = mount(page, { user: { name: '', permissions: [], roles: [] }, setup })
  const seen = [[text(), compiles()]]
  for (const change of [
    (user) => user.permissions.push('post.view', 'post.edit'),
    (user) => user.roles.push('admin'),
    (user) => user.permissions.splice(1, 1),
    (user) => (user.name = 'no source reads this'),
    (user) => (user.permissions = { post: { edit: true } }),
    (user) => (user.permissions.post.edit = false),
  ]) {
    change(access.user)
    await nextTick()
    seen.push([text(), compiles()])
  }
  expect(seen).toEqual([
    ['false', 1],
    ['edit true', 2],
    ['edit role true', 3],
    ['role false', 4],
    ['role false', 4],
    ['edit role true', 5],
    ['role false', 6],
  ])
})

test('JSON rules follow changes in place, deep in their conditions too', async () => {
  const setup = (acl) => acl.use(jsonRules((user) => user.rules))
  const definition = { template: `<p><b v-can:edit="post">edit</b></p>`, data: () => ({ post: { id: 1 } }) }
  const { text, access } = mount(definition, { user: { rules: [] }, setup })
  const seen = []
  for (const change of [
    (rules) => rules.push({ action: 'edit', subject: 'all', conditions: { id: { $in: [1] } } }),
    (rules) => rules[0].conditions.id.$in.splice(0, 1, 2),
  ]) {
    change(access.user.rules)
    await nextTick()
    seen.push(text())
  }
  expect(seen).toEqual(['edit', ''])
})

test('a check straight after a change sees it', () => {
  const { access } = mount('<p />', { user: { permissions: ['a'] }, setup: counting().setup })
  expect(access.can('a')).toBe(true)
  access.user.permissions.pop()
  expect(access.can('a')).toBe(false)
})

test('a check after dispose is not stale', () => {
  const { access } = mount('<p />', { user: { permissions: ['a'] }, setup: counting().setup })
  expect(access.can('a')).toBe(true)
  access.dispose()
  access.user.permissions.pop()
  expect(access.can('a')).toBe(false)
})

test('splicing an ability out leaves the open page, with one compile', async () => {
  const { setup, compiles } = counting()
  const app = await startApp(
    { '/': {}, '/edit': { ability: 'post.edit' } },
    { at: '/edit', user: { permissions: ['post:edit'] }, setup },
  )
  expect([app.path(), compiles()]).toEqual(['/edit', 1])
  app.access.user.permissions.splice(0)
  await flush()
  expect([app.path(), compiles()]).toEqual(['/', 2])
  app.access.user.permissions.push('post.*')
  expect(await app.go('/edit')).toBe('/edit')
})

test('setUser compiles again after a change that Vue cannot see', async () => {
  const user = { permissions: [] }
  const { text, access } = mount(page, { user: () => user, setup: counting().setup })
  user.permissions.push('post.edit')
  access.setUser(user)
  await nextTick()
  expect(text()).toBe('edit true')
})

test('a source that is added later is live too', async () => {
  const { text, access } = mount(page, { user: { permissions: [] } })
  counting().setup(access.acl)
  await nextTick()
  access.user.permissions.push('*')
  await nextTick()
  expect(text()).toBe('edit true')
})

test('bad data refuses with one error, until it is put right', async () => {
  const { text, access } = mount(page, {
    user: { permissions: ['post.edit', { id: 1 }] },
    setup: counting().setup,
  })
  expect(text()).toBe('false')
  expectMessages(/Entry 1.*is not a name/)
  access.user.permissions.pop()
  await nextTick()
  expect(text()).toBe('edit true')
})

test('the debug option prints each explanation once', () => {
  const info = vi.spyOn(console, 'info').mockImplementation(() => {})
  onTestFinished(() => info.mockRestore())
  const { setup, compiles } = counting()
  const { text } = mount(page, {
    user: { permissions: ['post.*'], roles: 'admin' },
    setup,
    options: { debug: true },
  })
  expect([text(), compiles()]).toEqual(['edit role true', 1])
  expect(info.mock.calls.flat().sort()).toEqual([
    expect.stringMatching(/have the role "editor"[^]*granted by the source "roles"/),
    expect.stringMatching(/^\[vcan\] May the user "edit" "Post"\?[^]*matched "post.\*"[^]*Outcome: granted/),
    expect.stringMatching(/May the user "post\.edit"/),
    expect.stringMatching(/May the user "post:edit"/),
  ])
})
