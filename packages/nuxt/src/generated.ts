// The source of the files that the module writes for each app.
import type { NuxtCanOptions, PluginOptions } from './options'

const quote = JSON.stringify

function refuseFunctions(key: string, value: unknown): unknown {
  if (typeof value !== 'function') return value
  throw new TypeError(
    `[vcan] A function cannot be passed to the app, in the option vcan.${key}. Give plain data; a page's own "fail" may be a function.`,
  )
}

/** `#build/vcan/settings.mjs` in the app, and `#vcan/settings` in the server. */
export function settingsCode(options: PluginOptions, file: string | undefined): string {
  const stated = file
    ? `export { rules, loadUser } from ${quote(file)}`
    : 'export const rules = () => {}\nexport const loadUser = () => null'
  return `${stated}\nexport const options = ${JSON.stringify(options, refuseFunctions)}\n`
}

function pathsOf(node: unknown, path: string[] = []): string[][] {
  if (Array.isArray(node)) return node.flatMap((child) => pathsOf(child, path))
  if (node && typeof node === 'object') {
    return Object.entries(node).flatMap(([key, child]) => pathsOf(child, [...path, key]))
  }
  return [node === true ? path : [...path, String(node)]]
}

/** `#build/vcan/nuxt-can.mjs`. */
export function nuxtCanCode({ canFunctionImport, permissions }: NuxtCanOptions): string {
  return canFunctionImport
    ? `export { __can__ } from ${quote(canFunctionImport)}\nexport const paths = ${quote(pathsOf(permissions ?? []))}\n`
    : 'export const __can__ = undefined\nexport const paths = []\n'
}

/** Types what the plugin provides, and brings in the types that `@vcan/vue` adds to Vue and the router. */
export function typesCode(hasCanFunction: boolean): string {
  const member = (name: string): string => (hasCanFunction ? `${name}(path: string[]): boolean` : '')
  return `import type { Access, AccessMeta } from '@vcan/vue'

declare module '#app' {
  interface NuxtApp {
    $access: Access
    ${member('$__can__')}
  }
  interface PageMeta extends AccessMeta {}
}

declare module 'vue' {
  interface ComponentCustomProperties {
    ${member('__can__')}
    ${member('$__can__')}
  }
}
`
}
