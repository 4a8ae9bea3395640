import { cp, readFile, writeFile } from 'node:fs/promises'
import { basename, join } from 'node:path'
import { pathToFileURL } from 'node:url'
import { afterAll, beforeAll, describe, expect, onTestFinished, test } from 'vitest'
import { launchBrowser, openPage } from '../support/browser.js'
import { addFixture, asIn, makeFolder, packages, removeFolder } from '../support/consumer.js'
import { capture, root } from '../support/run.js'
import { serve } from '../support/serve.js'
import { typeCheck } from '../support/type-check.js'

const sample = (file) => join(root, 'docs/samples/quick-start', file)

const managers = {
  npm: (app, args) => capture(app, 'npm', ...args, '--no-audit', '--no-fund', '--prefer-offline'),
  async pnpm(app, args) {
    await cp(sample('overrides.yaml'), join(app, 'pnpm-workspace.yaml'))
    return capture(root, 'npm', 'run', '-s', 'pnpm', '--', '--dir', app, ...args, '--prefer-offline')
  },
}

/** Makes an app with these dependencies, and follows the quick start in it. */
async function followQuickStart(app, manager, specs, main) {
  const dependencies = Object.fromEntries(specs.map((spec) => spec.split(/(?!^)@/)))
  await writeFile(join(app, 'package.json'), JSON.stringify({ private: true, type: 'module', dependencies }))
  for (const { tarball } of packages) await cp(tarball, join(app, 'vendor', basename(tarball)))
  for (const file of [main, 'App.vue']) await cp(sample(file), join(app, 'src', basename(file)))

  const [program, ...args] = (await readFile(sample(`${manager}.sh`), 'utf8')).trim().split(' ')
  const { stdout, stderr } = await managers[program](app, args)
  const warnings = `${stdout}\n${stderr}`.split('\n').filter((line) => /\bwarn\b/i.test(line))
  // With or without vcan, Vue 2 is deprecated, and what Vue Router 5 depends on asks for Node 22.
  const ofOthers = (line) => /deprecated|EBADENGINE/.test(line) && !line.includes('vcan')
  expect(warnings.filter((line) => !ofOthers(line))).toEqual([])
}

let browser
beforeAll(async () => {
  browser = await launchBrowser()
})
afterAll(() => browser?.close())

async function expectGuards(url) {
  const page = await openPage(browser, `${url}#/review`)
  const shown = () => page.locator('button, h1').allTextContents()
  await expect.poll(shown).toEqual(['Home'])
  await page.getByRole('link').click() // Refused, which must not warn either.
  await page.getByLabel('Editor').check()
  await expect.poll(shown).toEqual(['Approve', 'Home'])
  await page.getByRole('link').click()
  await expect.poll(shown).toEqual(['Approve', 'Drafts'])
  await page.getByLabel('Editor').uncheck()
  await expect.poll(shown).toEqual(['Home'])
}

describe.each(Object.keys(managers))('the quick start under %s', (manager) => {
  describe('on Vue 3 with Vite', () => {
    let app
    beforeAll(async () => {
      app = await makeFolder()
      const specs = asIn('examples/vue3', 'vue', 'vue-router', 'vite', '@vitejs/plugin-vue')
      await followQuickStart(app, manager, specs, 'vue3/main.ts')
      const fixture = (file) => join(root, 'test/packages/fixtures/app', file)
      await cp(fixture('vite.config.js'), join(app, 'vite.config.js'))
      const html = await readFile(fixture('index.html'), 'utf8')
      await writeFile(join(app, 'index.html'), html.replace('/main.js', '/src/main.ts'))
    })
    afterAll(() => removeFolder(app))

    test.each(['development', 'production'])('works with no warning in %s', async (mode) => {
      const server = await serve(app, mode)
      onTestFinished(server.stop)
      await expectGuards(server.url)
      expect(server.warnings()).toBe('')
    })

    test('passes vue-tsc, which knows $can and the props of VAccess', async () => {
      await addFixture(app, 'vue3-template')
      await typeCheck(
        app,
        ['src/main.ts', 'TypedPage.vue'],
        {},
        'playground/node_modules/vue-tsc/bin/vue-tsc.js',
      )
    })
  })

  describe('on Vue 2.7 with webpack 5', () => {
    let app
    beforeAll(async () => {
      app = await makeFolder()
      const specs = [
        ...asIn('examples/vue2.7', 'vue', 'vue-router'),
        ...asIn('test/builds/vue2.7', 'webpack', 'vue-loader', 'css-loader'),
      ]
      await followQuickStart(app, manager, specs, 'vue2.7/main.js')
      await addFixture(app, 'webpack')
    })
    afterAll(() => removeFolder(app))

    test.each(['development', 'production'])('works with no warning in %s', async (mode) => {
      expect((await capture(app, process.execPath, 'build.cjs', mode)).stderr).toBe('')
      await expectGuards(pathToFileURL(join(app, 'index.html')))
    })
  })
})
