import { join } from 'node:path'
import { afterAll, beforeAll, describe, expect, test } from 'vitest'
import { launchBrowser, openPage } from '../support/browser.js'
import { root } from '../support/run.js'
import { serve } from '../support/serve.js'

let browser
beforeAll(async () => {
  browser = await launchBrowser()
})
afterAll(() => browser?.close())

const become = (page, label) => page.getByRole('combobox').selectOption({ label })
const heading = (page) => page.locator('h2').textContent()

const state = (page) =>
  page.evaluate(() => ({
    editable: [...document.querySelectorAll('li input')].map((input) => !input.readOnly),
    deletable: [...document.querySelectorAll('li button')].map((button) => !button.disabled),
    texts: [...document.querySelectorAll('p, a')].map((element) => element.textContent),
  }))

describe.each(['development', 'production'])('the Vue 2.7 example in %s', (mode) => {
  let server
  beforeAll(async () => {
    server = await serve(join(root, 'examples/vue2.7'), mode)
  })
  afterAll(() => server?.stop())

  test('fields, buttons and links follow the user, in both directions', async () => {
    const page = await openPage(browser, server.url)
    for (const [user, rights, texts] of [
      ['Sample author', [true, false], ['Write a post']],
      ['Sample moderator', [true, true], ['You moderate this blog.', 'Write a post']],
      ['Guest', [false, false], ['Choose a user to write a post.']],
    ]) {
      await become(page, user)
      await expect.poll(() => state(page)).toEqual({ editable: rights, deletable: rights, texts })
    }
  })

  test('an author writes a post and deletes it', async () => {
    const page = await openPage(browser, server.url)
    await become(page, 'Sample author')
    await page.getByRole('link', { name: 'Write a post' }).click()
    await page.locator('form input').fill('Pruning')
    await page.getByRole('button', { name: 'Save' }).click()
    await expect.poll(() => state(page)).toMatchObject({ deletable: [true, false, true] })
    await page.getByRole('button', { name: 'Delete' }).last().click()
    await expect.poll(() => state(page)).toMatchObject({ deletable: [true, false] })
  })

  test('the guarded page refuses a guest, and is left on signing out', async () => {
    const page = await openPage(browser, `${server.url}/#/new`)
    await expect.poll(() => heading(page)).toBe('Posts')
    await become(page, 'Sample author')
    await page.getByRole('link', { name: 'Write a post' }).click()
    await expect.poll(() => heading(page)).toBe('New post')
    await become(page, 'Guest')
    await expect.poll(() => heading(page)).toBe('Posts')
  })
})
