import { cp, mkdir, readdir, readFile, realpath, stat, symlink, utimes, writeFile } from 'node:fs/promises'
import { createRequire } from 'node:module'
import { dirname, join } from 'node:path'
import vcan from '@vcan/unplugin/vite'
import vcanWebpack from '@vcan/unplugin/webpack'
import { build, resolveConfig } from 'vite'
import { describe, expect, onTestFinished, test } from 'vitest'
import { makeFolder, removeFolder } from '../../../test/support/consumer.js'
import { root } from '../../../test/support/run.js'
import { typeCheck } from '../../../test/support/type-check.js'

const tool = createRequire(join(root, 'test/builds/vue3/package.json'))

async function projectWith(files) {
  const folder = await realpath(await makeFolder())
  onTestFinished(() => removeFolder(folder))
  for (const [file, text] of Object.entries(files)) {
    await mkdir(dirname(join(folder, file)), { recursive: true })
    await writeFile(join(folder, file), text)
  }
  return folder
}

describe('the report', () => {
  const options = {
    permissions: [{ post: ['view', 'edit', 'archive'], note: ['edit'] }, '__proto__'],
    roles: ['editor', 'admin'],
    report: 'dist/names.json',
  }
  const files = {
    'main.js': `import Page from './src/Page.vue'\nconsole.log({ path: '/', component: Page, meta: { can: 'view Post', role: 'admin' } })`,
    'server.js': `import Page from './src/Page.vue'\nconsole.log(Page, app.$can('__proto__'))`,
    'src/Page.vue': `<script setup>defineProps(['item'])</script>\n<template>\n<b v-can="can.post.view" :title="$can('Post:view')" />\n<b v-can:edit="item" />\n</template>`,
  }
  const page = (line) => ({ file: 'src/Page.vue', line })
  const expected = {
    permissions: {
      ['__proto__']: [{ file: 'server.js', line: 2 }],
      'note.edit': [page(4)],
      'post.edit': [page(4)],
      'post.view': [{ file: 'main.js', line: 2 }, page(3)],
    },
    roles: { admin: [{ file: 'main.js', line: 2 }] },
    unused: { permissions: ['post.archive'], roles: ['editor'] },
  }
  const expectReport = async (folder) =>
    expect(await readFile(join(folder, options.report), 'utf8')).toBe(
      `${JSON.stringify(expected, null, 2)}\n`,
    )

  test("joins Vite's server and client builds", async () => {
    const folder = await projectWith(files)
    const { default: vue } = await import(tool.resolve('@vitejs/plugin-vue'))
    for (const [input, ssr] of [
      ['server.js', true],
      ['main.js', false],
    ]) {
      await build({
        root: folder,
        configFile: false,
        logLevel: 'silent',
        plugins: [vcan(options), vue({ compiler: tool('vue/compiler-sfc') })],
        build: {
          ssr,
          outDir: ssr ? 'out' : 'dist',
          rollupOptions: { input: join(folder, input), external: [/^vue/] },
        },
      })
    }
    await expectReport(folder)
  })

  test('is the same from webpack, which also replaces paths before the transform', async () => {
    const folder = await projectWith(files)
    const config = {
      mode: 'none',
      context: folder,
      entry: ['./server.js', './main.js'],
      output: { path: join(folder, 'dist') },
      externals: ['vue'],
      module: { rules: [{ test: /\.vue$/, loader: tool.resolve('vue-loader') }] },
      plugins: [vcanWebpack(options), new (tool('vue-loader').VueLoaderPlugin)()],
    }
    const stats = await new Promise((resolve, reject) =>
      tool('webpack')(config, (error, done) => (error ? reject(error) : resolve(done))),
    )
    expect(stats.compilation.errors).toEqual([])
    expect(await readFile(join(folder, 'dist/main.js'), 'utf8')).toContain(
      "$vcan('can', null, ('post.view'))",
    )
    expect(await readdir(folder)).toContain('vcan.d.ts')
    await expectReport(folder)
  })
})

describe('the declarations', () => {
  const start = (folder, options) =>
    resolveConfig({ root: folder, configFile: false, plugins: [vcan(options)] }, 'serve')

  test('are written where dts says, and only when they change', async () => {
    const folder = await projectWith({})
    await start(folder, {})
    await start(folder, { roles: ['a'], dts: false })
    expect(await readdir(folder)).toEqual([])

    const options = { roles: ['a'], dts: 'types/names.d.ts' }
    const file = join(folder, options.dts)
    await start(folder, options)
    expect(await readFile(file, 'utf8')).toBe(vcan(options)[0].api.declarations())
    await utimes(file, 0, 0)
    await start(folder, options)
    expect((await stat(file)).mtimeMs).toBe(0)
    await start(folder, { ...options, roles: ['b'] })
    expect(await readFile(file, 'utf8')).toContain('"b"')
  })

  // An unused @ts-expect-error is an error, so each wrong name must be caught.
  test.each(['3.5', '2.7'])(
    "type the names on Vue %s, beside the app's own user and classes",
    async (version) => {
      const odd = '"\'\\\n*/ ${a}\u2028'
      const folder = await projectWith({
        'app.ts': `
        import type { Can, User } from '@vcan/vue'
        import type { ComponentCustomProperties } from 'vue'
        import type { RouteMeta } from 'vue-router'
        export class Post { id = 1 }
        declare module '@vcan/vue' {
          interface Register { user: { id: number }; subjects: { Post: Post } }
        }
        declare const $can: Can, user: User, can: ComponentCustomProperties['can']
        export const id: number = user.id
        $can('edit', new Post())
        $can(can.review)
        $can(can.review.all)
        $can(can.__proto__.constructor)
        $can(${JSON.stringify(odd)})
        export const meta: RouteMeta = { can: 'edit Post', roles: ['admin', 7] }
        // @ts-expect-error
        $can('edti', new Post())
        // @ts-expect-error
        $can('reveiw')
        // @ts-expect-error
        export const wrong: RouteMeta = { roles: 'admn' }`,
        'Page.vue': `<template>
        <b v-if="$can(can.post.edit)" />
        <!-- @vue-expect-error -->
        <b v-if="$can(can.post.edti)" />
      </template>
      <script setup lang="ts"></script>`,
      })
      for (const name of ['core', 'vue']) {
        for (const part of ['package.json', 'dist']) {
          await cp(join(root, 'packages', name, part), join(folder, 'node_modules/@vcan', name, part), {
            recursive: true,
          })
        }
      }
      for (const name of ['vue', 'vue-router']) {
        const installed = await realpath(join(root, `packages/vue/matrix/vue${version}/node_modules`, name))
        await symlink(installed, join(folder, 'node_modules', name), 'junction')
      }
      const permissions = ['review', odd, { post: ['edit'], review: ['all'], ['__proto__']: ['constructor'] }]
      await start(folder, { permissions, roles: ['admin', 7] })

      const files = ['vcan.d.ts', 'app.ts']
      // vue-tsc reads only the templates of Vue 3.
      await (version === '3.5'
        ? typeCheck(
            folder,
            [...files, 'Page.vue'],
            { skipLibCheck: true },
            'playground/node_modules/vue-tsc/bin/vue-tsc.js',
          )
        : typeCheck(folder, files, { skipLibCheck: true }))
    },
  )
})
