import { createUnplugin, type UnpluginInstance, type UnpluginOptions } from 'unplugin'
import { readCatalogue } from './catalogue/catalogue'
import { cataloguePlugin } from './catalogue/plugin'
import { directiveNames } from './directive-names'
import { hotReloadPlugin } from './hot-reload'
import type { Options } from './options'
import { type Bundler, fileOf, parserFor, wantsMap } from './request'
import { transformTemplate } from './transform/transform'

function transformPlugin(options: Options, bundler: Bundler): UnpluginOptions {
  const names = directiveNames(options)
  return {
    name: 'vcan:transform',
    enforce: 'pre',
    transform: {
      filter: { id: /\.vue($|\?)|[?&]vue\b/ },
      handler(code, id) {
        const parse = names.mayBeIn(code) && parserFor(id, bundler)
        const file = fileOf(id)
        const output = parse && transformTemplate({ file, code }, parse(code), names, options.vue)
        if (!output) return undefined
        return {
          code: output.toString(),
          map: wantsMap(this)
            ? output.generateMap({ source: file, includeContent: true, hires: 'boundary' })
            : null,
        }
      },
    },
  }
}

export const unplugin: UnpluginInstance<Options | undefined, true> = createUnplugin<
  Options | undefined,
  true
>((options = {}, { framework }) => {
  const bundler = framework === 'webpack' ? 'webpack' : 'vite'
  const catalogue = readCatalogue(options)
  // They run in this order in webpack too: it runs loaders last to first, and unplugin puts each new one first.
  const plugins = [
    ...(catalogue ? [cataloguePlugin(catalogue, options, bundler)] : []),
    transformPlugin(options, bundler),
  ]
  return [...plugins, hotReloadPlugin(plugins)]
})
