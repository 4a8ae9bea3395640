import { readFile } from 'node:fs/promises'
import { join } from 'node:path'
import { pathToFileURL } from 'node:url'
import { afterAll, beforeAll, describe, expect, onTestFinished, test } from 'vitest'
import { launchBrowser, openPage } from '../support/browser.js'
import { root } from '../support/run.js'
import { serve } from '../support/serve.js'

let browser
beforeAll(async () => {
  browser = await launchBrowser()
})
afterAll(() => browser?.close())

async function served(name, ...args) {
  const server = await serve(join(root, 'examples', name), ...args)
  onTestFinished(server.stop)
  return server.url
}

test.each(['development', 'production'])('the Vue 3 example follows the user in %s', async (mode) => {
  const page = await openPage(browser, `${await served('vue3', mode)}/#/review`)
  const become = (label) => page.getByRole('combobox').selectOption({ label })
  const shown = () => page.locator('h2, li > *, a').allTextContents()
  await expect.poll(shown).toEqual(['Posts', "The author's post", "The editor's post"])

  // The store refuses too, where there is no button.
  const removeFirst = () => {
    const posts = document.querySelector('#app').__vue_app__.config.globalProperties.$pinia._s.get('posts')
    posts.remove(posts.all[0])
  }
  await expect(page.evaluate(removeFirst)).rejects.toThrow(/delete/)

  await become('Sample author')
  await page.getByRole('button', { name: 'Delete' }).click()
  await expect.poll(shown).toEqual(['Posts', "The editor's post"])
  await become('Sample editor')
  await page.getByRole('link', { name: 'Review posts' }).click()
  await expect.poll(shown).toEqual(['Review', 'Back to the posts'])
  await become('Guest')
  await expect.poll(shown).toEqual(['Posts', "The editor's post"])
})

describe('the Vue 2.6 example', () => {
  const open = () => openPage(browser, pathToFileURL(join(root, 'examples/vue2.6/index.html')).href)

  test('follows the user, in both directions', async () => {
    const page = await open()
    expect(await page.evaluate('Vue.version')).toMatch(/^2\.6\./)
    for (const granted of [false, true, false]) {
      await page.getByRole('checkbox').setChecked(granted)
      await expect.poll(() => page.getByRole('button').isEnabled()).toBe(granted)
      expect(await page.getByText('Ask an editor').count()).toBe(granted ? 0 : 1)
    }
  })

  test('has a global with every export of the 2.6 entry, which needs no process', async () => {
    const entry = await import('../../packages/vue/dist/2.6.js')
    const page = await open()
    expect(await page.evaluate('Object.keys(Vcan).sort()')).toEqual([...Object.keys(entry), 'install'].sort())
    expect(await readFile(join(root, 'packages/vue/dist/vcan.global.js'), 'utf8')).not.toMatch(/\bprocess\b/)
  })
})

test('the Express example answers as its README says', async () => {
  const url = await served('express', 'development', () => ['server.js'])
  async function status(user, path, body) {
    const headers = { 'X-User': user, 'Content-Type': 'application/json' }
    return (await fetch(url + path, { method: body ? 'PUT' : 'GET', headers, body: JSON.stringify(body) }))
      .status
  }
  expect(await status('', '/report')).toBe(401)
  expect(await status('author', '/report')).toBe(403)
  expect(await status('editor', '/report')).toBe(200)
  expect(await status('author', '/posts/1', { title: 'Pruning' })).toBe(200)
  expect(await status('author', '/posts/1', {})).toBe(400)
  expect(await status('author', '/posts/2', { title: 'Pruning' })).toBe(403)
  expect(await status('author', '/posts/3', { title: 'Pruning' })).toBe(403)
  const posts = await (await fetch(`${url}/posts`)).json()
  expect(posts.map((post) => post.title)).toEqual(['Pruning', "The editor's post"])
})
