import { existsSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs'
import { dirname, resolve } from 'node:path'
import type { UnpluginOptions } from 'unplugin'
import { buildError } from '../build-error'
import type { Options } from '../options'
import { type Bundler, fileOf } from '../request'
import type { Catalogue } from './catalogue'
import { declarationsOf } from './declarations'
import { reportOf } from './report'
import { appParserFor, createScan, type Parser } from './scan'

/** The part of webpack's compilation that the report needs. */
interface Compilation {
  hooks: { finishModules: { tap(name: string, listener: (modules: Iterable<object>) => void): void } }
}

const NAME = 'vcan:catalogue'

/** For each report, the modules of each build. An app's client and server builds may have a plugin each. */
const builds = new Map<string, Map<string, string[]>>()

/** An unchanged file is left alone, so that it wakes no watcher. */
function writeIfChanged(path: string, text: string): void {
  if (existsSync(path) && readFileSync(path, 'utf8') === text) return
  mkdirSync(dirname(path), { recursive: true })
  writeFileSync(path, text)
}

export function cataloguePlugin(catalogue: Catalogue, options: Options, bundler: Bundler): UnpluginOptions {
  const { dts = 'vcan.d.ts', report } = options
  const scan = createScan(catalogue, options)
  let root = process.cwd()

  function start(projectRoot: string): void {
    root = projectRoot
    if (dts) writeIfChanged(resolve(root, dts), declarationsOf(catalogue))
  }

  function finish(build: string, ids: string[]): void {
    if (!report) return
    const path = resolve(root, report)
    builds.set(path, (builds.get(path) ?? new Map<string, string[]>()).set(build, ids))
    const files = new Map<string, Parser>()
    for (const id of [...builds.get(path)!.values()].flat()) {
      const parse = appParserFor(id, bundler, root)
      if (parse) files.set(resolve(fileOf(id)), parse)
    }
    writeIfChanged(path, reportOf(catalogue, scan, files, root))
  }

  return {
    name: NAME,
    enforce: 'pre',
    transform: {
      filter: { id: /\.(vue|[cm]?[jt]s|[jt]sx)($|\?)|[?&]vue\b/ },
      handler(code, id) {
        const parse = appParserFor(id, bundler, root)
        const file = fileOf(id)
        const output =
          parse &&
          scan(code, parse, {
            fault(at, cause, fix) {
              throw buildError({ file, code }, at, cause, fix)
            },
          })
        if (!output) return undefined
        return {
          code: output.toString(),
          map: output.generateMap({ source: file, includeContent: true, hires: 'boundary' }),
        }
      },
    },
    vite: {
      // For a framework that writes its types without starting a build.
      api: { declarations: (): string => declarationsOf(catalogue) },
      configResolved: (config) => start(config.root),
      generateBundle({ dir }) {
        finish(dir ?? '', [...this.getModuleIds()])
      },
    },
    webpack(compiler) {
      start(compiler.context)
      if (!report) return
      let ids: string[] = []
      compiler.hooks.thisCompilation.tap(NAME, ({ hooks }: Compilation) => {
        hooks.finishModules.tap(NAME, (modules) => {
          ids = [...modules].flatMap((each) => (each as { resource?: string }).resource ?? [])
        })
      })
      compiler.hooks.done.tap(NAME, (stats: { hasErrors(): boolean }) => {
        if (!stats.hasErrors())
          finish(`${compiler.name} ${compiler.options.target} ${compiler.outputPath}`, ids)
      })
    },
  }
}
