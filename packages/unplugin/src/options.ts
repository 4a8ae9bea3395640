/** Names as a list, or as a map from a subject to its verbs, to any depth. `true` makes a key a name itself. */
export type Permissions =
  readonly (string | number | Permissions)[] | { readonly [segment: string]: Permissions | true }

export interface Options {
  /** As given to the Vue plugin. Default `'can'`. */
  directive?: string
  /** As given to the Vue plugin. Default `['role']`. */
  aliases?: readonly string[]
  /** As given to the Vue plugin. */
  accessAliases?: readonly string[]
  /** Vue's major version. Default: that of the `vue` which the component's folder resolves. */
  vue?: 2 | 3
  /**
   * The abilities that exist. Any other literal name then fails the build.
   *
   * @example
   * { employee: ['view', 'edit'], hr: { leave: ['request'] }, review: true }
   */
  permissions?: Permissions
  /** The roles that exist. Any other literal role then fails the build. */
  roles?: readonly (string | number)[]
  /** A JSON file, from the project's root, in which each build lists the used and unused names. */
  report?: string
  /** The file, from the project's root, for the names' types, or `false` for none. Default `'vcan.d.ts'`. */
  dts?: string | false
}
