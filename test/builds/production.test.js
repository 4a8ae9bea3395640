import { readdir, readFile } from 'node:fs/promises'
import { SourceMap } from 'node:module'
import { join } from 'node:path'
import { afterAll, beforeAll, describe, expect, onTestFinished, test } from 'vitest'
import { launchBrowser, openPage } from '../support/browser.js'
import { removeFolder } from '../support/consumer.js'
import { run } from '../support/run.js'
import { serve } from '../support/serve.js'
import { author, become, edit, guest, makeProject, reviewer, textsOf } from './project.js'

const VITE = 'node_modules/vite/bin/vite.js'

let browser
beforeAll(async () => {
  browser = await launchBrowser()
})
afterAll(() => browser?.close())

function positionOf(text, mark) {
  const lines = text.split('\n')
  const line = lines.findIndex((each) => each.includes(mark))
  if (line < 0) throw new Error(`"${mark}" is not there`)
  return [line, lines[line].indexOf(mark)]
}

describe.each([
  ['vue2.7', 'Vite', [VITE, 'build']],
  ['vue3', 'Vite', [VITE, 'build']],
  ['vue2.7', 'webpack, by require', ['webpack.cjs', 'require']],
  ['vue3', 'webpack, by import', ['webpack.cjs', 'import']],
])('%s built with %s', (vue, bundler, command) => {
  async function makeApp() {
    const app = await makeProject(vue)
    if (bundler !== 'Vite') await edit(app, 'App.vue', ' lang="ts"', '')
    return app
  }

  let folder, server
  beforeAll(async () => {
    folder = await makeApp()
    await run(folder, process.execPath, ...command)
    server = await serve(folder, 'development', () => [VITE, 'preview', '--host', '127.0.0.1', '--port', '0'])
  })
  afterAll(async () => {
    await server?.stop()
    await removeFolder(folder)
  })

  test('the page follows the user', async () => {
    const page = await openPage(browser, server.url)
    for (const { user, texts } of [guest, reviewer, author, guest]) {
      await become(page, user)
      await expect.poll(() => textsOf(page)).toEqual(texts)
    }
  })

  // Vue 2's compiler makes no map for a template.
  test.each(vue === 'vue3' ? ['script', 'template'] : ['script'])(
    'the source map leads to the line of the %s as it was written',
    async (block) => {
      const read = (...path) => readFile(join(folder, ...path), 'utf8')
      const bundle = (await readdir(join(folder, 'dist'), { recursive: true })).find((file) =>
        file.endsWith('.js'),
      )
      const map = new SourceMap(JSON.parse(await read('dist', `${bundle}.map`)))
      const mark = `mapped ${block}`
      expect(map.findEntry(...positionOf(await read('dist', bundle), mark))).toMatchObject({
        originalSource: expect.stringContaining('App.vue'),
        originalLine: positionOf(await read('App.vue'), mark)[0],
      })
    },
  )

  test('a misplaced v-cannot fails the build, with the file and the line', async () => {
    const broken = await makeApp()
    onTestFinished(() => removeFolder(broken))
    await edit(broken, 'WindowsFile.vue', ' v-can:review', '')
    await expect(run(broken, process.execPath, ...command)).rejects.toThrow(
      /v-cannot does not follow a v-can, in \S*WindowsFile\.vue:4\. Put it/,
    )
  })
})
