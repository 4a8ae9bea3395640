import { library } from '../../scripts/library.ts'

// Nuxt compiles the runtime files with each app, and finds them by path.
export default library(
  {
    module: 'src/module.ts',
    'runtime/app/plugin': 'src/runtime/app/plugin.ts',
    'runtime/app/imports': 'src/runtime/app/imports.ts',
    'runtime/server/plugin': 'src/runtime/server/plugin.ts',
    'runtime/server/authorize': 'src/runtime/server/authorize.ts',
  },
  {
    format: 'esm',
    platform: 'node',
    fixedExtension: false,
    unbundle: true,
    // Without the compiler, which would read all of Nuxt's types.
    dts: { oxc: true },
    deps: { neverBundle: [/^[#@]/, /^(h3|nitropack|nuxt|vue)(\/|$)/] },
  },
)
