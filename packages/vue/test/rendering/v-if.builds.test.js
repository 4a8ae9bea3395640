import fc from 'fast-check'
import { describe, it } from 'vitest'
import { randomScene, scenes } from './scenes.js'
import { CHANGES, compareWithVIf } from './twins.js'

const start = fc.subarray(['a', 'b'])
const change = fc.tuple(fc.constantFrom(...CHANGES), fc.nat(11))
const steps = fc.array(fc.array(change, { minLength: 1, maxLength: 2 }), { minLength: 8, maxLength: 12 })

// Each run mounts two apps, which makes shrinking too slow to be of use.
const holdsFor = (scene, numRuns) =>
  fc.assert(fc.asyncProperty(scene, start, steps, compareWithVIf), { seed: 1, numRuns, endOnFailure: true })

describe('hiding is v-if', () => {
  it.each(scenes)('%s', (_, scene) => holdsFor(fc.constant(scene), 5))
  it('random templates', () => holdsFor(randomScene, 60))
})
