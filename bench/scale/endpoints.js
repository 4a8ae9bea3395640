import { Acl } from '@vcan/core'
import { endpoints } from '@vcan/core/requests'
import { leastTime, rounded } from './measure.js'

const [FEW, MANY] = [100, 10_000]
const CHECKS = 10_000
const acl = new Acl().use(endpoints((list) => list))

/** Each gives an entry's pattern, and a path that only it matches. */
const shapes = {
  literal: (n) => [`/v1/items${n}/export`, `/v1/items${n}/export`],
  parameter: (n) => [`/v1/items${n}/:id`, `/v1/items${n}/7`],
  'parameter first': (n) => [`/{tenant}/items${n}/**`, `/acme/items${n}/7/keys`],
  'part of a segment': (n) => [`/v1/items${n}/{name}.csv`, `/v1/items${n}/june.csv`],
}

/** Checks `spread` different paths against `size` entries. */
function checking(shape, granted, size, spread) {
  // From 100,000, so that every path has as many digits.
  const { can } = acl.for(Array.from({ length: size }, (_, n) => `GET ${shape(100_000 + n)[0]}`))
  const first = granted ? 100_000 : 200_000
  const paths = Array.from(
    { length: CHECKS },
    (_, n) => shape(first + ((n * 7919) % spread) * (size / spread))[1],
  )
  return () => {
    for (const path of paths) if (can('get', path) !== granted) throw new Error(`Wrong answer for ${path}`)
  }
}

console.log('One endpoint check with 100 entries, and with 10,000 as a multiple of that.')
console.log("Asking for each of the 10,000 in turn adds the processor's cache misses.")
const rows = []
for (const [name, shape] of Object.entries(shapes)) {
  for (const granted of [true, false]) {
    const runs = [
      [FEW, FEW],
      [MANY, FEW],
      [MANY, MANY],
    ].map((sizes) => checking(shape, granted, ...sizes))
    // They take turns, so that a busy moment weighs on all.
    const rounds = Array.from({ length: 6 }, () => runs.map((run) => leastTime(run, 1) / CHECKS))
    const [few, many, spread] = runs.map((_, index) => Math.min(...rounds.map((round) => round[index])))
    rows.push({
      shape: name,
      granted,
      ns: rounded(few),
      '100 paths': rounded(many / few),
      '10,000 paths': rounded(spread / few),
    })
  }
}
console.table(rows)
