import { cp, readFile, realpath, symlink, writeFile } from 'node:fs/promises'
import { join } from 'node:path'
import { describe, onTestFinished, test } from 'vitest'
import { addFixture, makeFolder, removeFolder } from '../../../test/support/consumer.js'
import { root } from '../../../test/support/run.js'
import { typeCheck } from '../../../test/support/type-check.js'

const VUE_TSC = 'playground/node_modules/vue-tsc/bin/vue-tsc.js'

/** A project with the built packages, which are copied so that they find the project's Vue and not their own. */
async function projectWith(version, ...fixtures) {
  const folder = await makeFolder()
  onTestFinished(() => removeFolder(folder))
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
  for (const fixture of fixtures) await addFixture(folder, fixture)
  return folder
}

// An unused @ts-expect-error is an error, so each wrong name in a fixture must be caught.
const check = (folder, files, compiler) => typeCheck(folder, files, { skipLibCheck: true }, compiler)

describe.each([
  { version: '3.5', app: 'vue3' },
  { version: '2.7', app: 'vue2' },
])('the built declarations on Vue $version', ({ version, app }) => {
  test.each(['@vcan/core', '@vcan/vue'])('reject wrong names once %s is augmented', async (augmented) => {
    const folder = await projectWith(version, app, 'register', 'declared')
    const register = join(folder, 'register.ts')
    const text = await readFile(register, 'utf8')
    await writeFile(register, text.replace(/declare module '.+'/, `declare module '${augmented}'`))

    const files = [`${app}.ts`, 'declared.ts']
    // vue-tsc reads only the templates of Vue 3.
    await (app === 'vue3' ? check(folder, [...files, 'DeclaredPage.vue'], VUE_TSC) : check(folder, files))
  })

  test('accept any name, and code typed for browser-acl, when nothing is declared', async () => {
    await check(await projectWith(version, 'undeclared'), ['undeclared.ts'])
  })
})

test('a kind of name that is not declared stays open', async () => {
  await check(await projectWith('3.5', 'partly-declared'), ['partly-declared.ts'])
})
