// `npm install git+…` runs this in its clone, where there is neither pnpm nor a built package.
// The workspace's own install runs it too, and has no use for `lib/`.
import { basename } from 'node:path'

if (!basename(process.env.npm_execpath ?? '').includes('pnpm')) {
  const { build } = await import('tsdown')
  await build({ config: 'scripts/root-package/tsdown.config.ts', logLevel: 'warn' })
}
