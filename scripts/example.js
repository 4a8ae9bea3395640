// `npm run example -- <name>` installs and builds what it needs, and starts that folder of `examples/`.
import { spawnSync } from 'node:child_process'
import { readdirSync } from 'node:fs'

const names = readdirSync('examples').filter((name) => !name.startsWith('.'))
const name = process.argv[2] ?? ''

if (names.includes(name)) {
  const command = `npm run -s setup:build && npm run -s pnpm -- --filter @vcan/example-${name} run dev`
  process.exitCode = spawnSync(command, { shell: true, stdio: 'inherit' }).status ?? 1
} else {
  console.error(`Usage: npm run example -- <${names.join(' | ')}>`)
  process.exitCode = 1
}
