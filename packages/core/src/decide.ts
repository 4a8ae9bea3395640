import { asking, later } from './asking'
import { type Awaitable, handled, isPromise } from './awaitable'
import { combine, type Decision, NO_SUBJECT, NOTHING_GRANTS, unanswered, type Vote, voter } from './decision'
import { GlobalRule } from './declared'
import type { Entry, Rulebook } from './rulebook'
import type { BoundSource, Question, Source } from './source'

type Callable = (...args: unknown[]) => unknown

/** All that an `Acl` has been told. */
export interface Statements {
  readonly rulebook: Rulebook
  readonly hooks: Callable[]
  /** Replaced, never changed, so that an asker can tell that it is out of date. */
  sources: readonly Source<unknown>[]
  strict: boolean
  /** Development checks. A field, so that the hot path does not read `process.env`. */
  readonly onQuestion?: (rulebook: Rulebook, entry: Entry, verb: string) => void
}

interface Voice {
  readonly bound: BoundSource
  readonly read: (result: unknown) => Awaitable<Vote>
}

/** One user, with that user's compiled sources. */
export interface Asker {
  readonly statements: Statements
  readonly user: unknown
  sources?: Statements['sources']
  voices?: Voice[]
}

const readHook = /* @__PURE__ */ voter('before')
const readRule = /* @__PURE__ */ voter('rule', true)
const readPolicy = /* @__PURE__ */ voter('policy', true)

/** Tables probe their cell slots with such a row, which is no mistake of the app's. */
const isBlank = (subject: object): boolean => subject.constructor === Object && !Object.keys(subject).length

export const isVerb = (name: string): boolean => !(name in Object.prototype) && name !== 'beforeAll'

/** The user's compiled sources. They compile again only when the `Acl`'s sources have changed. */
export function voicesOf(asker: Asker): Voice[] {
  const { sources } = asker.statements
  if (asker.sources !== sources) {
    asker.voices = sources.map((source) => ({ bound: source.bind(asker.user), read: voter(source.name) }))
    asker.sources = sources
  }
  return asker.voices!
}

/** The policy's verb, or failing a policy the rule. */
export function testOf({ policy, rules }: Entry, verb: string): unknown {
  return policy ? (isVerb(verb) ? policy[verb] : undefined) : rules?.get(verb)
}

function askVerb(
  asker: Asker,
  entry: Entry,
  verb: string,
  subject: unknown,
  args: unknown[],
): Awaitable<Vote> {
  const test = testOf(entry, verb)
  if (test === undefined) return
  const result =
    typeof test === 'function' ? test.call(entry.policy, asker.user, subject, entry.name, ...args) : test
  return entry.policy ? readPolicy(result) : readRule(result)
}

function askEntry(
  asker: Asker,
  entry: Entry,
  verb: string,
  subject: unknown,
  args: unknown[],
): Awaitable<Vote> {
  const { policy } = entry
  if (typeof policy?.beforeAll !== 'function' || !isVerb(verb))
    return askVerb(asker, entry, verb, subject, args)
  const next = (result: unknown): Awaitable<Vote> =>
    result === undefined ? askVerb(asker, entry, verb, subject, args) : readPolicy(result)
  const result: unknown = policy.beforeAll(verb, asker.user, subject, entry.name, ...args)
  return isPromise(result) ? handled(later(result, next)) : next(result)
}

const conclude = (vote: Awaitable<Vote>): Awaitable<Decision> =>
  isPromise(vote) ? vote.then(conclude) : (vote ?? NOTHING_GRANTS)

export function askSources(asker: Asker, question: Question, earlier?: Awaitable<Vote>): Awaitable<Vote> {
  let vote = earlier
  for (const { bound, read } of voicesOf(asker)) vote = combine(vote, read(bound.ask(question)))
  return vote
}

function askRulesAndSources(
  asker: Asker,
  entry: Entry,
  verb: string,
  subject: unknown,
  args: unknown[],
): Awaitable<Decision> {
  const { sources, strict, rulebook, onQuestion } = asker.statements
  onQuestion?.(rulebook, entry, verb)
  let vote = askEntry(asker, entry, verb, subject, args)
  if (sources.length) {
    const global = subject === GlobalRule
    const question: Question = {
      verb,
      subject: global ? undefined : subject,
      subjectName: global ? undefined : entry.name,
      args,
    }
    vote = askSources(asker, question, vote)
  } else if (strict) {
    const known = (said: Vote): Decision => {
      if (said) return said
      throw new Error(
        entry.rules || entry.policy ? `Unknown verb "${verb}"` : `No rules for verb object "${entry.name}"`,
      )
    }
    return isPromise(vote) ? vote.then(known) : known(vote)
  }
  return conclude(vote)
}

/**
 * The one evaluator. The hooks may settle a question; otherwise the policy or rule and every source are
 * asked. Nobody is skipped within either step, so their order cannot matter. The result is a promise only
 * if one of them gave a promise.
 */
export function decide(
  asker: Asker,
  name: unknown,
  subject: unknown = GlobalRule,
  args: unknown[],
): Awaitable<Decision> {
  if (!subject) return NO_SUBJECT
  const verb = typeof name === 'number' ? String(name) : name
  if (!verb || typeof verb !== 'string') {
    return unanswered(__DEV__ && ['A question has no verb', "Give a name, such as 'edit'."])
  }
  const entry = asker.statements.rulebook.find(subject)
  if (!entry) {
    return unanswered(
      __DEV__ &&
        !isBlank(subject) && [
          `verbObjectMapper gave no name for the subject of "${verb}"`,
          'Return a name for every subject, strings and classes included.',
        ],
    )
  }
  if (entry.ambiguous) {
    return unanswered(
      __DEV__ && [
        `The name "${entry.name}" fits more than one class`,
        'Give each its own name with acl.register(), or ask with the class.',
      ],
    )
  }

  const outer = asking.asker
  asking.asker = asker
  try {
    let vote: Awaitable<Vote> = undefined
    for (const hook of asker.statements.hooks) {
      vote = combine(
        vote,
        readHook(hook(asker.user, verb, subject === GlobalRule ? undefined : subject, ...args)),
      )
    }
    return isPromise(vote)
      ? later(vote, (said) => said ?? askRulesAndSources(asker, entry, verb, subject, args))
      : (vote ?? askRulesAndSources(asker, entry, verb, subject, args))
  } finally {
    asking.asker = outer
  }
}

/** The global rule of that name, else the sources that confer roles. Hooks are not asked: they may ask this. */
export function decideRole(asker: Asker, name: unknown): Awaitable<Decision> {
  const role = typeof name === 'number' ? String(name) : name
  if (!role || typeof role !== 'string') {
    return unanswered(__DEV__ && ['A role has no name', "Give a name, such as 'admin'."])
  }
  const entry = asker.statements.rulebook.find(GlobalRule)!
  const outer = asking.asker
  asking.asker = asker
  try {
    let vote = askVerb(asker, entry, role, GlobalRule, [])
    for (const { bound, read } of voicesOf(asker)) vote ??= read(bound.is?.(role) === true || undefined)
    return conclude(vote)
  } finally {
    asking.asker = outer
  }
}
