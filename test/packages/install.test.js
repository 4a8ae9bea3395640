import { readdirSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import { build } from 'esbuild'
import { afterAll, beforeAll, describe, expect, onTestFinished, test } from 'vitest'
import { launchBrowser, openPage } from '../support/browser.js'
import {
  addFixture,
  asIn,
  install,
  makeFolder,
  packageNamed,
  removeFolder,
  snapshotRepository,
  subpathsOf,
} from '../support/consumer.js'
import { typeCheck } from '../support/type-check.js'
import { run } from '../support/run.js'
import { serve } from '../support/serve.js'

const ways = [
  {
    way: 'the tarballs',
    specs: async () => ['@vcan/core', '@vcan/vue'].map((name) => packageNamed(name).tarball),
    vue: '@vcan/vue',
    core: '@vcan/core',
    coreEntries: subpathsOf('@vcan/core').map((subpath) => `@vcan/core${subpath}`),
  },
  {
    way: 'git',
    specs: async (spare) => [await snapshotRepository(spare)],
    vue: 'vcan',
    core: 'vcan/core',
    coreEntries: subpathsOf('@vcan/core')
      .filter((subpath) => subpath !== '/internal')
      .map((subpath) => `vcan${subpath || '/core'}`),
  },
]

/** One from each of the core, the directives, the component and the router guard. */
const WARNINGS = [
  'A question has no verb',
  'Unknown modifier',
  'No requirement is given',
  'has the wrong type',
]

let browser
beforeAll(async () => {
  browser = await launchBrowser()
})
afterAll(() => browser?.close())

describe.each(ways)('a new app that installs from $way', ({ specs, vue, core, coreEntries }) => {
  const names = { '@vcan/vue': vue, '@vcan/core': core }
  let app, spare

  beforeAll(async () => {
    app = await makeFolder()
    spare = await makeFolder()
    const tools = asIn('playground', 'vue', 'vite', '@vitejs/plugin-vue')
    const optionalPeers = asIn('packages/vue', 'pinia', '@vue/devtools-api')
    await install(app, ...tools, ...optionalPeers, ...(await specs(spare)))
    await addFixture(app, 'app', names)
  })
  afterAll(() => Promise.all([app, spare].map(removeFolder)))

  async function served(mode) {
    const server = await serve(app, mode)
    onTestFinished(server.stop)
    return server
  }

  /** All that an entry needs, as one script with Vue left out. */
  function bundle(contents) {
    const stdin = { contents, resolveDir: app }
    return build({ stdin, bundle: true, write: false, metafile: true, format: 'esm', external: ['vue'] })
  }

  test.each(['development', 'production'])('runs a check in %s', async (mode) => {
    const page = await openPage(browser, (await served(mode)).url)
    const shown = () => page.locator('p').allTextContents()
    await expect.poll(shown).toEqual(['Refused'])
    await page.getByRole('button').click()
    await expect.poll(shown).toEqual(['Granted'])
  })

  test('has no development warning in its production bundle', async () => {
    const assets = join((await served('production')).outDir, 'assets')
    const production = readdirSync(assets)
      .map((file) => readFileSync(join(assets, file), 'utf8'))
      .join()
    const development = (await bundle(`export { default } from '${vue}'`)).outputFiles[0].text

    expect(WARNINGS.filter((text) => development.includes(text))).toEqual(WARNINGS)
    expect(production.includes('[vcan]')).toBe(true)
    expect(WARNINGS.filter((text) => production.includes(text))).toEqual([])
  })

  test('runs a check through require, with one copy of the core', async () => {
    const printed = await run(app, process.execPath, '--no-experimental-require-module', 'check.cjs')
    expect(printed.replace(/<!--.*?-->/g, '').trim()).toBe('Refused Granted true')
  })

  test.each([...subpathsOf('@vcan/vue').map((subpath) => vue + subpath), ...coreEntries])(
    'gets the same names from %s by import and by require',
    async (entry) => {
      const keys = (type, load) =>
        run(
          app,
          process.execPath,
          `--input-type=${type}`,
          '-e',
          `console.log(Object.keys(${load}).sort().join())`,
        )
      const imported = await keys('module', `await import('${entry}')`)
      expect(imported.trim()).not.toBe('')
      expect(await keys('commonjs', `require('${entry}')`)).toBe(imported)
    },
  )

  test.each([
    ['import', (entry) => `export * from '${entry}'`],
    ['require', (entry) => `require('${entry}')`],
  ])('loads nothing from vue for the 2.6 entry, by %s', async (_, load) => {
    async function importersOfVue(entry) {
      const { inputs } = (await bundle(load(entry))).metafile
      return Object.keys(inputs).filter((file) =>
        inputs[file].imports.some(({ path }) => /^vue($|\/)/.test(path)),
      )
    }
    expect(await importersOfVue(vue)).not.toEqual([])
    expect(await importersOfVue(`${vue}/2.6`)).toEqual([])
  })

  test('has typed components, and can declare its names', async () => {
    await addFixture(app, 'vue3', names)
    await addFixture(app, 'register', names)
    await typeCheck(app, ['vue3.ts', 'register.ts'])
  })
})
