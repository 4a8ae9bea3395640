import { inspect } from 'node:util'
import type { Options } from '../options'

/** Each name in the catalogue's own spelling, by its normal form. */
export type Names = ReadonlyMap<string, string>

/** A kind of name that is not declared is not checked. */
export interface Catalogue {
  permissions?: Names
  roles?: Names
}

/** An endpoint's verbs, which no catalogue lists. */
export const HTTP_METHODS = ['get', 'head', 'post', 'put', 'patch', 'delete', 'options']

export const segmentsOf = (name: string): string[] => name.split(/[.:]/).map((segment) => segment.trim())

/** The spelling by which sources compare names. */
export const normalize = (name: string): string =>
  segmentsOf(name)
    .map((segment) => segment.toLowerCase().normalize())
    .join('.')

const malformed = (value: unknown, what: string, where: string, fix: string): TypeError =>
  new TypeError(`[vcan] ${inspect(value, { depth: 0 })} ${what}, in the option ${where}. ${fix}`)

const isName = (value: unknown): value is string | number =>
  typeof value === 'string' || Number.isSafeInteger(value)

const isMap = (value: unknown): value is object =>
  ['[object Object]', '[object Module]'].includes(Object.prototype.toString.call(value))

function add(names: Map<string, string>, name: string, where: string): void {
  if (segmentsOf(name).includes(''))
    throw malformed(name, 'has an empty part', where, 'Fill it in or remove it.')
  const other = names.get(normalize(name)) ?? name
  if (other !== name) throw malformed(name, `is "${other}" in another spelling`, where, 'Keep one of them.')
  names.set(normalize(name), name)
}

function readPermissions(permissions: unknown): Names {
  const names = new Map<string, string>()
  function read(value: unknown, path: string[], holders: unknown[]): void {
    const where = ['permissions', ...path].join('.')
    if (holders.includes(value)) throw malformed(value, 'holds itself', where, 'Remove the cycle.')
    const inner = [...holders, value]
    if (value === true && path.length) add(names, path.join('.'), where)
    else if (isMap(value)) for (const [key, each] of Object.entries(value)) read(each, [...path, key], inner)
    else if (!Array.isArray(value)) {
      throw malformed(
        value,
        'is no list or map of names',
        where,
        "Write it as in { employee: ['view'], review: true }.",
      )
    } else {
      for (const each of value as unknown[]) {
        if (isName(each)) add(names, [...path, each].join('.'), where)
        else if (isMap(each) || Array.isArray(each)) read(each, path, inner)
        else throw malformed(each, 'is no name', where, 'Give a string or a whole number.')
      }
    }
  }
  read(permissions, [], [])
  return names
}

function readRoles(roles: unknown): Names {
  if (!Array.isArray(roles))
    throw malformed(roles, 'is no list', 'roles', "Write it as in ['admin', 'editor'].")
  const names = new Map<string, string>()
  for (const role of roles as unknown[]) {
    if (!isName(role)) throw malformed(role, 'is no name', 'roles', 'Give a string or a whole number.')
    add(names, String(role), 'roles')
  }
  return names
}

/** `undefined` when the options declare no names. It throws on a malformed option. */
export function readCatalogue({ permissions, roles, report, dts }: Options): Catalogue | undefined {
  if (report != null && typeof report !== 'string')
    throw malformed(report, 'is no path', 'report', 'Name a JSON file.')
  if (dts && typeof dts !== 'string')
    throw malformed(dts, 'is no path', 'dts', 'Name a .d.ts file, or give false.')
  if (permissions == null && roles == null) {
    if (report) throw malformed(report, 'has no names to list', 'report', 'Give permissions or roles too.')
    return undefined
  }
  return {
    permissions: permissions == null ? undefined : readPermissions(permissions),
    roles: roles == null ? undefined : readRoles(roles),
  }
}
