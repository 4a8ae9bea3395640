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

const become = (page, name) => page.getByRole('radio', { name }).check()
const heading = (page) => page.locator('h1').textContent()

/** For each element, its name and the text of the parts in it, with their states. */
function summarise(locator, nameSelector, partSelector) {
  return locator.evaluateAll(
    (elements, [name, parts]) => {
      const state = (part) => (part.disabled ? ' (disabled)' : part.readOnly ? ' (readonly)' : '')
      const describe = (part) => (part.textContent.trim() || part.localName) + state(part)
      return Object.fromEntries(
        elements.map((element) => [
          element.querySelector(name).textContent,
          [...element.querySelectorAll(parts)].map(describe).join(', '),
        ]),
      )
    },
    [nameSelector, partSelector],
  )
}
const posts = (page) => summarise(page.locator('article'), 'h2', 'button')
const demos = (page) => summarise(page.locator('.demo'), 'h2', '.result :is(button, input, p)')

const USERS = ['guest', 'author', 'editor', 'admin']
const ASK = 'Ask an admin to delete this.'
const NO_DELETE = 'Only an admin deletes notes.'
const NO_SHARE = 'Only an editor shares notes.'
const MAY_EDIT = 'You may edit this.'

/** What each demo shows to each of `USERS`. */
const DEMOS = {
  '.hide': ['', 'Edit', 'Edit', 'Edit, Delete'],
  '.disable': [
    'Edit (disabled), Delete (disabled)',
    'Edit, Delete (disabled)',
    'Edit, Delete (disabled)',
    'Edit, Delete',
  ],
  '.readonly': ['input (readonly)', 'input', 'input', 'input'],
  '.not': [ASK, ASK, ASK, ''],
  '.some': ['', 'Edit a note', 'Edit a note', 'Edit a note'],
  '.every': ['', '', 'Edit all notes', 'Edit all notes'],
  '.global': ['', '', 'Review', 'Review'],
  'v-role': ['', 'My desk', 'My desk', 'Settings, My desk'],
  'v-access': ['', 'Statistics', 'Statistics', 'Statistics, Export'],
  $can: ['You may only read this.', MAY_EDIT, MAY_EDIT, MAY_EDIT],
  '<VAccess>': [NO_DELETE, NO_DELETE, NO_DELETE, 'Delete'],
  useCan: [NO_SHARE, NO_SHARE, 'Share', 'Share'],
}

describe.each(['development', 'production'])('the playground in %s', (mode) => {
  let server
  beforeAll(async () => {
    server = await serve(join(root, 'playground'), mode)
  })
  afterAll(() => server?.stop())

  const open = (path, options) => openPage(browser, server.url + path, options)

  test('posts and their buttons follow the user, in both directions', async () => {
    const page = await open('/')
    const forGuest = { 'Sowing in March': '', 'House style': '' }
    await expect.poll(() => posts(page)).toEqual(forGuest)

    await become(page, 'author')
    await expect
      .poll(() => posts(page))
      .toEqual({
        'Sowing in March': 'Edit, Unpublish (disabled)',
        'A year of compost': 'Edit, Publish (disabled), Delete',
        'House style': '',
      })
    const publish = page.getByRole('button', { name: 'Publish', exact: true })
    expect(await publish.getAttribute('title')).toBe('Only an editor publishes.')

    await become(page, 'admin')
    await expect
      .poll(() => posts(page))
      .toEqual({
        'Sowing in March': 'Edit, Unpublish, Delete',
        'A year of compost': 'Edit, Publish, Delete',
        'House style': 'Edit, Unpublish, Delete',
        'Plans for the summer': 'Edit, Publish, Delete',
      })

    await become(page, 'guest')
    await expect.poll(() => posts(page)).toEqual(forGuest)
  })

  test("an author's draft reaches guests once an editor publishes it", async () => {
    const page = await open('/')
    const first = page.locator('article').first()
    await become(page, 'author')
    await page.getByRole('button', { name: 'New post' }).click()
    await first.getByRole('button', { name: 'Edit' }).click()
    await first.getByLabel('Title').fill('Pruning')

    await become(page, 'guest')
    await expect.poll(() => posts(page)).not.toHaveProperty('Pruning')
    await become(page, 'editor')
    await first.getByRole('button', { name: 'Publish' }).click()
    await become(page, 'guest')
    await expect.poll(() => posts(page)).toHaveProperty('Pruning', '')

    await become(page, 'admin')
    await first.getByRole('button', { name: 'Delete' }).click()
    await expect.poll(() => posts(page)).not.toHaveProperty('Pruning')
  })

  test('every modifier follows the user, next to its markup', async () => {
    const page = await open('/modifiers')
    for (const user of [...USERS, 'guest']) {
      await become(page, user)
      const expected = Object.entries(DEMOS).map(([name, shown]) => [name, shown[USERS.indexOf(user)]])
      await expect.poll(() => demos(page), { message: user }).toEqual(Object.fromEntries(expected))
    }
    const markup = await summarise(page.locator('.demo'), 'h2', 'pre')
    for (const name of Object.keys(DEMOS)) expect(markup[name]).toContain(name.replace('>', ''))
  })

  test('the guarded page is fetched for an admin only, and is left when the right is lost', async () => {
    const page = await open('/admin')
    const fetched = () =>
      page.evaluate(() => performance.getEntriesByType('resource').some(({ name }) => /AdminPage/.test(name)))
    await expect.poll(() => heading(page)).toBe('That page is for admins')
    expect(await fetched()).toBe(false)

    await become(page, 'admin')
    await page.getByRole('link', { name: 'Continue to the page' }).click()
    await expect.poll(() => heading(page)).toBe('Admin')
    expect(await fetched()).toBe(true)
    await page.reload()
    await expect.poll(() => heading(page)).toBe('Admin')

    await become(page, 'editor')
    await expect.poll(() => heading(page)).toBe('That page is for admins')
  })

  test('an unknown address leads to the blog', async () => {
    const page = await open('/no/such/page')
    await expect.poll(() => heading(page)).toBe('Blog')
  })

  test('the keyboard alone switches the user and writes a post', async () => {
    const page = await open('/')
    await page.locator('h1').waitFor()
    // Past the skip link and the three pages, to the users.
    for (const key of ['Tab', 'Tab', 'Tab', 'Tab', 'Tab', 'ArrowRight', 'Tab', 'Enter']) {
      await page.keyboard.press(key)
    }
    await expect.poll(() => posts(page)).toHaveProperty('Untitled')
  })

  test.each(['/', '/modifiers', '/admin'])('%s fits a phone', async (path) => {
    const page = await open(path, { viewport: { width: 320, height: 640 }, colorScheme: 'dark' })
    await become(page, 'editor')
    await page.locator('h1').waitFor()
    expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(320)
  })
})
