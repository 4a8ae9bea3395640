import { extname, isAbsolute, relative } from 'node:path'
import MagicString from 'magic-string'
import { directiveNames } from '../directive-names'
import type { Options } from '../options'
import { type Bundler, fileOf, parserFor } from '../request'
import { parseScript } from '../scope'
import type { Sfc } from '../sfc'
import type { Catalogue } from './catalogue'
import { createLookup, type Listener } from './lookup'
import { META_KEYS, scanScript, type Spelling } from './scan-script'
import { PATH_START, scanTemplate } from './scan-template'

export type Parser = (code: string) => Sfc

/** Tells the listener what a file holds. Gives the file with its paths replaced, if it has any. */
export type Scan = (code: string, parse: Parser, listener: Listener) => MagicString | undefined

/** The parser for a module that the app wrote, and otherwise `undefined`. */
export function appParserFor(id: string, bundler: Bundler, root: string): Parser | undefined {
  const file = fileOf(id)
  if (!isAbsolute(file) || relative(root, file).split(/[\\/]/).includes('node_modules')) return undefined
  const lang = extname(file).slice(1)
  if (!/^([cm]?[jt]s|[jt]sx)$/.test(lang)) return parserFor(id, bundler)
  if (/[?&](raw|url)(&|$)/.test(id)) return undefined
  return (code) => ({ scripts: [{ code, lang, offset: 0, setup: false }] })
}

export function createScan(catalogue: Catalogue, options: Options): Scan {
  const { directive = 'can', aliases = ['role'] } = options
  const names = directiveNames(options)
  const spelling: Spelling = { helper: `$${directive}`, canKeys: ['can', directive, ...aliases] }
  const metaKeys = [...spelling.canKeys, ...META_KEYS]
  const mayAsk = (code: string): boolean =>
    code.includes(spelling.helper) ||
    code.includes('<VAccess') ||
    (/\bmeta['"]?\s*:|definePageMeta/.test(code) && metaKeys.some((key) => code.includes(key)))

  return (code, parse, listener) => {
    if (!mayAsk(code) && !names.mayBeIn(code) && !PATH_START.test(code)) return undefined
    const sfc = parse(code)
    const lookup = createLookup(catalogue, listener)
    const output = new MagicString(code)
    scanTemplate(lookup, spelling, names, sfc, output)
    for (const script of sfc.scripts) {
      const program = mayAsk(script.code) && parseScript(script)
      if (program) scanScript(lookup, spelling, program, script.offset)
    }
    return output.hasChanged() ? output : undefined
  }
}
