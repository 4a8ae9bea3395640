export interface Options {
  /** As given to the Vue plugin. Default `'can'`. */
  directive?: string
  /** As given to the Vue plugin. Default `['role']`. */
  aliases?: readonly string[]
  /** As given to the Vue plugin. */
  accessAliases?: readonly string[]
  /** Vue's major version. Default: that of the `vue` which the component's folder resolves. */
  vue?: 2 | 3
}
