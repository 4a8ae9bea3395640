import { fileURLToPath } from 'node:url'
import vcan from '@vcan/unplugin/vite'
import { build } from 'esbuild'

const here = fileURLToPath(new URL('.', import.meta.url))

function transform(sfc, vue) {
  const plugin = [vcan({ vue: vue.major })].flat().find(({ name }) => name === 'vcan:transform')
  return plugin.transform.handler.call({}, sfc, '/app/View.vue').code
}

/** A production build of `app.js` with these templates, as a script that declares `bundled`. */
export async function bundle(vue, { root, item, plugin, transformed }) {
  const modules = {
    root: vue.compile(transformed ? transform(root, vue) : root),
    item: item ? vue.compile(item) : 'export default {}',
    contender: `
      import root from 'root'
      import item from 'item'
      export const views = { root, item }
      export ${plugin ? "{ createAccess as install } from '@vcan/vue'" : 'function install() {}'}
      ${vue.start}`,
  }
  const generated = {
    name: 'generated',
    setup({ onResolve, onLoad }) {
      onResolve({ filter: /^(root|item|contender)$/ }, ({ path }) => ({ path, namespace: 'generated' }))
      onLoad({ filter: /./, namespace: 'generated' }, ({ path }) => ({
        contents: modules[path],
        resolveDir: here,
      }))
    },
  }
  const { outputFiles } = await build({
    entryPoints: [`${here}app.js`],
    bundle: true,
    write: false,
    globalName: 'bundled',
    minifySyntax: true,
    // The repository's tsconfig would lead from the packages' names to their sources.
    tsconfigRaw: {},
    alias: { vue: vue.runtime },
    define: {
      'process.env.NODE_ENV': '"production"',
      __VUE_OPTIONS_API__: 'true',
      __VUE_PROD_DEVTOOLS__: 'false',
      __VUE_PROD_HYDRATION_MISMATCH_DETAILS__: 'false',
    },
    plugins: [generated],
  })
  return outputFiles[0].text
}
