import { existsSync, readdirSync, readFileSync } from 'node:fs'
import { cp, mkdtemp, readFile, rm, writeFile } from 'node:fs/promises'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { pathToFileURL } from 'node:url'
import { root, run } from './run.js'

const manifestOf = (folder) => JSON.parse(readFileSync(join(root, folder, 'package.json'), 'utf8'))

/** Each published package's manifest, with the `tarball` that `npm run pack` leaves for it. */
export const packages = readdirSync(join(root, 'packages'))
  .filter((folder) => existsSync(join(root, 'packages', folder, 'package.json')))
  .map((folder) => manifestOf(`packages/${folder}`))
  .filter((manifest) => !manifest.private)
  .map((manifest) => {
    const file = `${manifest.name.slice(1).replace('/', '-')}-${manifest.version}.tgz`
    return { ...manifest, tarball: join(root, 'dist', file) }
  })

export const packageNamed = (name) => packages.find((manifest) => manifest.name === name)

/** A package's subpaths as they follow its name: `''`, `'/2.6'` and so on. */
export function subpathsOf(name) {
  const keys = Object.keys(packageNamed(name).exports).filter((key) => key !== './package.json')
  return keys.map((key) => key.slice(1))
}

/** `name@version` for each, at the version that a folder of the workspace has installed. */
export function asIn(folder, ...names) {
  return names.map((name) => `${name}@${manifestOf(`${folder}/node_modules/${name}`).version}`)
}

export const makeFolder = () => mkdtemp(join(tmpdir(), 'vcan-consumer-'))
export const removeFolder = (folder) => folder && rm(folder, { recursive: true, force: true })

/** Installs into a project outside the checkout, where nothing of the workspace can be found by accident. */
export async function install(folder, ...specs) {
  const manifest = join(folder, 'package.json')
  if (!existsSync(manifest)) await writeFile(manifest, '{ "private": true, "type": "module" }')
  await run(folder, 'npm', 'install', '--no-audit', '--no-fund', '--prefer-offline', ...specs)
}

/** Copies a fixture of `test/packages/fixtures` into a project, with the names that it imports replaced. */
export async function addFixture(folder, fixture, names = {}) {
  const source = join(root, 'test/packages/fixtures', fixture)
  for (const file of readdirSync(source)) {
    const text = await readFile(join(source, file), 'utf8')
    await writeFile(
      join(folder, file),
      text.replace(/@vcan\/\w+/g, (name) => names[name] ?? name),
    )
  }
}

/** Commits the working tree, changes included, to a new repository in `folder`, and gives its npm address. */
export async function snapshotRepository(folder) {
  const listed = await run(root, 'git', 'ls-files', '-z', '--cached', '--others', '--exclude-standard')
  for (const file of listed.split('\0').filter((file) => file && existsSync(join(root, file)))) {
    await cp(join(root, file), join(folder, file))
  }
  const settings = ['user.name=test', 'user.email=test@example.invalid', 'commit.gpgsign=false']
  const git = (...args) => run(folder, 'git', ...settings.flatMap((setting) => ['-c', setting]), ...args)
  await git('init')
  await git('add', '.')
  await git('commit', '--message', 'Snapshot')
  return `git+${pathToFileURL(folder)}`
}
