import { Bench } from 'tinybench'
import { rounded } from '../scale/measure.js'
import { abilities, colonAbilities, deepRoles, deepRolesAndMisses, heldOnly } from './abilities.js'
import { ownership } from './ownership.js'

const WORKS = [ownership, abilities, heldOnly, colonAbilities, deepRoles, deepRolesAndMisses]
const ROUNDS = 7
const QUESTIONS = 2048
/** A peer that takes longer than this many nanoseconds a question gets fewer of them. */
const SLOW = 20_000

function seeded(state) {
  return (below) => Math.floor(((state = (state * 48271) % 2147483647) / 2147483647) * below)
}

/** A loop of its own for each contender, so that none is slowed by what the engine learnt of another. */
const loopFor = (name) =>
  new Function(
    'ask',
    'questions',
    `// ${name}\nlet granted = 0; for (const question of questions) if (ask(question)) granted++; return granted`,
  )

async function taskFor(work, name, setUp, all) {
  const ask = await setUp()
  const start = performance.now()
  all.slice(0, 64).forEach(ask)
  const questions = ((performance.now() - start) * 1e6) / 64 > SLOW ? all.slice(0, 128) : all
  const wrong = questions.find((question) => ask(question) !== question.answer)
  if (wrong) throw new Error(`${name} answers ${JSON.stringify(wrong)} wrongly, in "${work}"`)
  const expected = questions.filter(({ answer }) => answer).length
  const loop = loopFor(`${work}: ${name}`)
  function run() {
    if (loop(ask, questions) !== expected) throw new Error(`${name} changed its answers`)
  }
  return { name, run, count: questions.length, times: [] }
}

const median = (values) => values.toSorted((a, b) => a - b)[values.length >> 1]

/** For each work, how many times as fast as each peer vcan is: the median of the rounds' ratios. */
export async function measureChecks() {
  // Everything is set up first, so that vcan's code has seen every kind of question, as in an app.
  const works = []
  for (const { work, target, question, contenders } of WORKS) {
    const random = seeded(42)
    const questions = Array.from({ length: QUESTIONS }, () => question(random))
    const tasks = []
    for (const [name, setUp] of Object.entries(contenders)) {
      tasks.push(await taskFor(work, name, setUp, questions))
    }
    works.push({ work, target, tasks })
  }

  for (let round = 0; round < ROUNDS; round++) {
    for (const { tasks } of works) {
      const bench = new Bench({ time: 80, iterations: 3, warmupTime: 30, warmupIterations: 1, throws: true })
      for (const { name, run } of round % 2 ? tasks.toReversed() : tasks)
        bench.add(name, run, { async: false })
      bench.runSync()
      for (const { name, times, count } of tasks)
        times.push((bench.getTask(name).result.latency.p50 * 1e6) / count)
    }
  }

  return works.map(({ work, target, tasks: [ours, ...peers] }) => ({
    work,
    target,
    ns: rounded(median(ours.times)),
    peers: peers
      .map(({ name, times }) => ({
        name,
        ns: rounded(median(times)),
        ratio: rounded(median(times.map((time, round) => time / ours.times[round]))),
      }))
      .sort((a, b) => a.ratio - b.ratio),
  }))
}
