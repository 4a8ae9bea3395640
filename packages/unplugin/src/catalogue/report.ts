import { existsSync, readFileSync } from 'node:fs'
import { relative, sep } from 'node:path'
import { lineAt } from '../build-error'
import type { Catalogue } from './catalogue'
import type { Parser, Scan } from './scan'

interface Use {
  file: string
  line: number
}

const compare = (a: string, b: string): number => Number(a > b) - Number(a < b)

/** The report's text. It reads the files itself, since a bundler does not transform those that it has cached. */
export function reportOf(
  catalogue: Catalogue,
  scan: Scan,
  files: ReadonlyMap<string, Parser>,
  root: string,
): string {
  const empty = (kind: keyof Catalogue): Map<string, Use[]> =>
    new Map([...(catalogue[kind]?.values() ?? [])].sort(compare).map((name) => [name, []]))
  const found = { permissions: empty('permissions'), roles: empty('roles') }

  for (const [path, parse] of files) {
    if (!existsSync(path)) continue
    const code = readFileSync(path, 'utf8')
    const file = relative(root, path).split(sep).join('/')
    scan(code, parse, {
      use: (kind, name, at) => found[kind].get(name)!.push({ file, line: lineAt(code, at) }),
    })
  }

  const order = (a: Use, b: Use): number => compare(a.file, b.file) || a.line - b.line
  const distinct = (uses: Use[]): Use[] =>
    uses.sort(order).filter((use, index) => !index || order(uses[index - 1]!, use))
  const used = (names: Map<string, Use[]>): object =>
    Object.fromEntries(
      [...names].filter(([, uses]) => uses.length).map(([name, uses]) => [name, distinct(uses)]),
    )
  const unused = (names: Map<string, Use[]>): string[] =>
    [...names].filter(([, uses]) => !uses.length).map(([name]) => name)

  const { permissions, roles } = found
  const report = {
    permissions: used(permissions),
    roles: used(roles),
    unused: { permissions: unused(permissions), roles: unused(roles) },
  }
  return `${JSON.stringify(report, null, 2)}\n`
}
