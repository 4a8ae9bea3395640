/**
 * Times the scripts' apps in interleaved rounds. For each app after the first, gives each work's median
 * multiple of the first app's time in the same round. Chromium is sent its source, so it uses nothing outside.
 */
export async function race({ scripts, works, seconds }, globals = {}, collect = globalThis.gc) {
  const WARM_UP_ROUNDS = 2
  const LEAST_ROUNDS = 7
  // One render is too short for a browser's coarse clock.
  const REPEATS = { mount: 1, renderAgain: 4, switchUser: 2 }

  // The index keeps V8 from sharing compiled code between two copies of one script.
  const apps = scripts.map((script, index) =>
    new Function(...Object.keys(globals), `${script}\nreturn bundled.contender // ${index}`)(
      ...Object.values(globals),
    ),
  )

  for (const work of works) {
    for (const app of apps) await app[work]()
    const pages = apps.map((app) => app.html())
    if (!pages[0].includes('1999') && !pages[0].includes('<button')) throw new Error('Nothing was rendered')
    if (new Set(pages).size > 1) throw new Error(`The contenders' HTML differs after ${work}`)
  }
  for (const app of apps) app.unmount()

  async function playRound(round) {
    const times = apps.map(() => ({}))
    for (const work of works) {
      for (let turn = 0; turn < apps.length; turn++) {
        const index = (round + turn) % apps.length
        // Otherwise this app pays for moving what the last one left alive, which takes two collections.
        for (let pass = 0; pass < 2; pass++) collect({ type: 'minor' })
        const start = performance.now()
        for (let repeat = 0; repeat < REPEATS[work]; repeat++) await apps[index][work]()
        times[index][work] = performance.now() - start
      }
    }
    for (const app of apps) app.unmount()
    return times
  }

  const end = performance.now() + seconds * 1000
  for (let round = 0; round < WARM_UP_ROUNDS; round++) await playRound(round)
  const rounds = []
  while (rounds.length < LEAST_ROUNDS || performance.now() < end) rounds.push(await playRound(rounds.length))

  const median = (values) => values.sort((a, b) => a - b)[values.length >> 1]
  const multipleOf = (index, work) => median(rounds.map((times) => times[index][work] / times[0][work]))
  return apps.map((_, index) => works.map((work) => multipleOf(index, work))).slice(1)
}
