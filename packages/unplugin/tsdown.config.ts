import type { Rolldown } from 'tsdown'
import { library } from '../../scripts/library.ts'

const EXPORTS = 'export { type Options, _default as default };'
const COMMONJS_EXPORTS = `type Given = Options;
declare namespace _default { type Options = Given; }
export = _default;`

/** tsdown declares `module.exports` itself only for an entry that exports no type. */
const declareModuleExports: Rolldown.Plugin = {
  name: 'declare-module-exports',
  generateBundle(_, bundle) {
    for (const file of Object.values(bundle)) {
      if (file.type !== 'chunk' || !/^(vite|webpack)\.d\.cts$/.test(file.fileName)) continue
      if (!file.code.includes(EXPORTS)) this.error(`${file.fileName} does not hold "${EXPORTS}"`)
      file.code = file.code.replace(EXPORTS, COMMONJS_EXPORTS)
    }
  },
}

export default library(
  { vite: 'src/vite.ts', webpack: 'src/webpack.ts' },
  {
    platform: 'node',
    fixedExtension: false,
    // So that `require` gives the plugin itself, as a webpack configuration expects.
    outputOptions: { exports: 'auto', plugins: [declareModuleExports] },
  },
)
