// Compares checks with the peers' and rendering with a bare `v-if`, and draws the chart for the docs.
import { writeFileSync } from 'node:fs'
import { chartOf } from './chart.js'

// Before anything that reads it is loaded.
process.env.NODE_ENV = 'production'
const wanted = (part) => process.argv.length < 3 || process.argv.includes(part)

if (wanted('checks')) {
  const checks = await (await import('./checks/index.js')).measureChecks()
  for (const { work, target, ns, peers } of checks) {
    const verdict = target
      ? ` The target of ${target} is ${peers[0].ratio >= target ? 'met' : 'missed'}.`
      : ''
    console.log(`${work}: vcan takes ${ns} ns.${verdict}`)
    console.table(
      peers.map(({ name, ns, ratio }) => ({ peer: name, ns, 'vcan is this many times as fast': ratio })),
    )
  }
  writeFileSync(new URL('../docs/public/benchmark.svg', import.meta.url), chartOf(checks))
}

if (wanted('rendering')) console.table(await (await import('./render/index.js')).measureRendering())
