import { cp, readFile, realpath, symlink, writeFile } from 'node:fs/promises'
import { basename, join } from 'node:path'
import { makeFolder } from '../support/consumer.js'

export const VUES = ['vue2.7', 'vue3']

/** Each user, with the paragraphs that the app shows to them. */
export const guest = {
  user: null,
  texts: ['no queue', 'open', 'no external', 'no windows', 'no functional'],
}
export const reviewer = {
  user: { id: 1, reviews: true },
  texts: [
    'queue',
    'history',
    'row 1',
    'two',
    'own post',
    'open',
    'slotted',
    'external',
    'windows',
    'functional',
  ],
}
export const author = {
  user: { id: 2 },
  texts: ['no queue', 'row 2', 'second post', 'open', 'no external', 'no windows', 'no functional'],
}

export async function edit(folder, file, from, to) {
  const before = await readFile(join(folder, file), 'utf8')
  const after = before.replace(from, to)
  if (after === before) throw new Error(`${file} holds no ${from}`)
  await writeFile(join(folder, file), after)
}

/** A temporary copy of the app, with the files and the dependencies of one Vue. */
export async function makeProject(vue) {
  const folder = await realpath(await makeFolder())
  const filter = (path) => basename(path) !== 'node_modules'
  for (const part of ['app', vue])
    await cp(join(import.meta.dirname, part), folder, { recursive: true, filter })
  await symlink(join(import.meta.dirname, vue, 'node_modules'), join(folder, 'node_modules'), 'junction')
  // Made here, since git and formatters would undo it.
  await edit(folder, 'WindowsFile.vue', /^[^]*$/, (text) => `\uFEFF${text.replace(/\r?\n/g, '\r\n')}`)
  if (vue === 'vue2.7') await edit(folder, 'FunctionalNote.vue', '<template>', '<template functional>')
  return folder
}

export const textsOf = async (page) => (await page.locator('p').allTextContents()).map((text) => text.trim())

export async function become(page, user) {
  await page.waitForFunction(() => window.access)
  await page.evaluate((user) => window.access.setUser(user), user)
}
