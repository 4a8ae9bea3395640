import { writeFile } from 'node:fs/promises'
import { join } from 'node:path'
import { root, run } from './run.js'

/** Type-checks files of a project, and every declaration file that they reach. It rejects on any error. */
export async function typeCheck(folder, files, options, compiler = 'node_modules/typescript/bin/tsc') {
  const compilerOptions = {
    strict: true,
    skipLibCheck: false,
    skipDefaultLibCheck: true,
    noEmit: true,
    target: 'ESNext',
    module: 'ESNext',
    moduleResolution: 'Bundler',
    types: [],
    ...options,
  }
  await writeFile(join(folder, 'tsconfig.json'), JSON.stringify({ compilerOptions, files }))
  await run(folder, process.execPath, join(root, compiler))
}
