import { existsSync } from 'node:fs'
import { copyFile } from 'node:fs/promises'
import { join } from 'node:path'
import { describe, expect, onTestFinished, test } from 'vitest'
import { addFixture, asIn, install, makeFolder, packageNamed, removeFolder } from '../support/consumer.js'
import { typeCheck } from '../support/type-check.js'

const tarballs = ['@vcan/core', '@vcan/vue'].map((name) => packageNamed(name).tarball)

async function projectWith(specs, fixtures) {
  const folder = await makeFolder()
  onTestFinished(() => removeFolder(folder))
  await install(folder, ...specs, ...tarballs)
  for (const fixture of fixtures) await addFixture(folder, fixture)
  return folder
}

describe.each([
  { version: '3.5', vue: 'vue3', router: 'router5' },
  { version: '2.7', vue: 'vue2', router: 'router3' },
])('the declarations on Vue $version', ({ version, vue, router }) => {
  const matrix = `packages/vue/matrix/vue${version}`

  test('type $can and $access without vue-router, in ESM and CommonJS', async () => {
    const folder = await projectWith(asIn(matrix, 'vue'), [vue])
    expect(existsSync(join(folder, 'node_modules/vue-router'))).toBe(false)
    await typeCheck(folder, [`${vue}.ts`])

    await copyFile(join(folder, `${vue}.ts`), join(folder, `${vue}.cts`))
    await typeCheck(folder, [`${vue}.cts`], { module: 'Node16', moduleResolution: 'Node16' })
  })

  test('type route meta with vue-router', async () => {
    const folder = await projectWith(asIn(matrix, 'vue', 'vue-router'), [vue, router, 'meta'])
    await typeCheck(folder, [`${vue}.ts`, 'meta.ts'])
  })
})
