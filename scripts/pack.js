// Leaves one tarball for each package in `dist/`. pnpm packs them, since npm would leave `workspace:` ranges in.
import { execSync } from 'node:child_process'
import { readdirSync, rmSync } from 'node:fs'

rmSync('dist', { recursive: true, force: true })
execSync('npm run -s pnpm -- --filter "./packages/*" pack --pack-destination dist', { encoding: 'utf8' })
for (const tarball of readdirSync('dist')) console.log(`dist/${tarball}`)
