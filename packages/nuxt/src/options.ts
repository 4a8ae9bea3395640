import type { Options as BuildOptions } from '@vcan/unplugin/vite'
import type { AccessOptions } from '@vcan/vue'

export type { BuildOptions }

/** The options of the Vue plugin that can be written into the app's bundle. */
export interface PluginOptions extends Omit<AccessOptions, 'load' | 'router' | 'failRoute'> {
  /** Where a refused navigation goes when no page says. Default `'/'`. */
  failRoute?: AccessOptions['loginRoute']
}

/** What goes under `vcan` in `nuxt.config`. */
export interface ModuleOptions extends PluginOptions, Pick<BuildOptions, 'permissions' | 'roles' | 'report'> {
  /** The file that exports `rules` and `loadUser`, from the project's root. Default `'shared/access'`. */
  file?: string
}

/** What goes under `nuxtCan`, in an app that was written for nuxt-can. */
export interface NuxtCanOptions extends Pick<BuildOptions, 'permissions'> {
  /** The module that exports `__can__(path)`. */
  canFunctionImport?: string
}
