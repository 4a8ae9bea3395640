import { writeFile } from 'node:fs/promises'
import { join } from 'node:path'
import { afterAll, beforeAll, describe, expect, onTestFinished, test } from 'vitest'
import { launchBrowser, openPage, takeProblems } from '../support/browser.js'
import { removeFolder } from '../support/consumer.js'
import { serve } from '../support/serve.js'
import { become, edit, guest, makeProject, reviewer, textsOf, VUES } from './project.js'

let browser
beforeAll(async () => {
  browser = await launchBrowser()
})
afterAll(() => browser?.close())

// Only the transform can guard a <template>, so "secret" shows if an untransformed one is ever served.
const MARKUP = `<main>
  <button @click="count++">{{ count }}</button>
  <template v-can:review><p>secret</p></template>
  <p v-cannot>refused</p>
  <p id="edited">edited</p>
  <p>{{ label }}</p>
</main>`

const REST = `
<script setup lang="ts">
import { ref } from 'vue'
const count = ref<number>(0)
const label = 'first'
</script>
<style scoped>
main { order: 1 }
</style>`

async function start(vue, template) {
  const folder = await makeProject(vue)
  let server = undefined
  onTestFinished(async () => {
    await server?.stop()
    await removeFolder(folder)
  })
  await writeFile(join(folder, 'App.vue'), template + REST)
  await writeFile(join(folder, 'app.html'), MARKUP)
  server = await serve(folder, 'development')
  const page = await openPage(browser, server.url)
  await page.locator('button').click()
  await page.evaluate(() => {
    window.leaks = 0
    const look = () => (window.leaks += !window.access.user && document.body.textContent.includes('secret'))
    new MutationObserver(look).observe(document.body, { subtree: true, childList: true, characterData: true })
  })

  return {
    page,
    async change(file, from, to) {
      // Vite's watcher drops a change that comes within 50 ms of the last one to that file.
      await page.waitForTimeout(100)
      await edit(folder, file, from, to)
    },
    /** A full reload would lose `leaks`, and a new instance its count. */
    shows: (texts, count = '1') =>
      expect
        .poll(async () => ({
          texts: await textsOf(page),
          ...(await page.evaluate(() => ({
            count: document.querySelector('button')?.textContent,
            leaks: window.leaks,
          }))),
        }))
        .toEqual({ texts, count, leaks: 0 }),
  }
}

describe.each(VUES)("Vite's dev server on %s", (vue) => {
  test.each([
    ['a template', 'App.vue', `<template>${MARKUP}</template>`],
    ['a template in its own file', 'app.html', '<template src="./app.html"></template>'],
  ])('%s stays guarded through every kind of edit', async (_, file, template) => {
    const { page, change, shows } = await start(vue, template)
    async function restyle(from, to) {
      await change('App.vue', `order: ${from}`, `order: ${to}`)
      await expect.poll(() => page.locator('main').evaluate((el) => getComputedStyle(el).order)).toBe(to)
    }

    await restyle('1', '2')
    await shows(['refused', 'edited', 'first'])
    await change(file, 'id="edited"', 'id="edited" v-can:review')
    await shows(['refused', 'first'])
    await change(file, 'id="edited" v-can:review', 'id="edited" v-can:review.not')
    await shows(['refused', 'edited', 'first'])
    await restyle('2', '3')
    await change(file, ' v-can:review.not>edited', '>free')
    await shows(['refused', 'free', 'first'])

    // Vue makes a new instance for a new script.
    await change('App.vue', "'first'", "'second'")
    await shows(['refused', 'free', 'second'], '0')
    await page.locator('button').click()
    await change(file, '>free', '>last')
    await shows(['refused', 'last', 'second'])
    await become(page, reviewer.user)
    await shows(['secret', 'last', 'second'])
    await become(page, guest.user)
    await shows(['refused', 'last', 'second'])
  })

  test('a mistake shows in the overlay, which goes when it is undone', async () => {
    const { page, change, shows } = await start(vue, `<template>${MARKUP}</template>`)
    const overlay = page.locator('vite-error-overlay')
    await change('App.vue', 'id="edited"', 'id="edited" v-cannot')
    expect(await overlay.locator('.message-body').textContent()).toMatch(/App\.vue:5\./)
    await shows(['refused', 'edited', 'first'])
    await change('App.vue', 'id="edited" v-cannot', 'id="edited"')
    await overlay.waitFor({ state: 'detached' })
    await expect.poll(() => textsOf(page)).toEqual(['refused', 'edited', 'first'])
    expect(takeProblems(page).filter((problem) => !/status of 500|\[vite\]/.test(problem))).toEqual([])
  })
})
