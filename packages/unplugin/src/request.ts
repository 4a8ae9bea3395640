import { extname } from 'node:path'
import { parseSfc, parseTemplateFile, type Sfc } from './sfc'

export type Bundler = 'vite' | 'webpack'

export const fileOf = (id: string): string => id.split('?', 1)[0]!

/** The parser for a module whose code is a component or a template as it was written, and otherwise `undefined`. */
export function parserFor(id: string, bundler: Bundler): ((code: string) => Sfc) | undefined {
  const file = fileOf(id)
  const query = new URLSearchParams(id.slice(file.length))
  if (query.has('raw') || query.has('url')) return undefined
  // For a block of a component, Vite passes that block alone, and webpack the whole file again.
  if (file.endsWith('.vue'))
    return bundler === 'webpack' || !query.has('vue') || query.has('macro') ? parseSfc : undefined
  if (!query.has('vue') || query.get('type') !== 'template') return undefined
  const lang = extname(file).slice(1)
  return (code) => parseTemplateFile(code, lang === 'htm' ? 'html' : lang)
}

interface ViteContext {
  environment?: { config: { command: string; build: { sourcemap: unknown } } }
}

/** False for a Vite build without source maps, where making one would be a quarter of the transform's time. */
export function wantsMap(context: unknown): boolean {
  const config = (context as ViteContext | undefined)?.environment?.config
  return config?.command !== 'build' || !!config.build.sourcemap
}
