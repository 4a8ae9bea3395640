import Acl from '@vcan/core'
import imported from 'browser-acl'
import fc from 'fast-check'
import { expect, test } from 'vitest'

const BrowserAcl = imported.default ?? imported

class Post {}
class Job {}
class Note {}
const instance = (Type, ownerId) => Object.assign(new Type(), { ownerId, type: Type.name })

const verb = fc.constantFrom('view', 'edit', 'delete', 'review')
const types = [Post, Job, Note]
const names = ['Post', 'Job', 'Note', 'Memo', 'Apple', 'GLOBAL_RULE']
const instances = types.flatMap((Type) => [instance(Type, 1), instance(Type, 2)])

// Made by a call, so that they have no name: browser-acl takes a named function for a class.
const anonymous =
  (test) =>
  (...args) =>
    test(...args)
const functionTest = fc
  .constantFrom(
    (user) => user.admin,
    (user, subject) => subject.ownerId === user.id,
    (user, subject, name) => name.length,
    (user, subject, name) => name === 'Post',
    (user, subject, name, extra) => extra,
    () => {
      throw new Error('broken')
    },
  )
  .map(anonymous)
const anyTest = fc.oneof(fc.boolean(), functionTest)
const policy = fc.record(
  {
    view: anyTest,
    edit: anyTest,
    beforeAll: fc.constantFrom(
      (verb, user) => user.admin || undefined,
      (verb) => (verb === 'edit' ? 0 : undefined),
      (verb, user, subject, name, extra) => extra,
    ),
  },
  { requiredKeys: [] },
)
const call = (method, ...args) => fc.tuple(...args).map((values) => [method, ...values])

function outcome(ask) {
  try {
    return Boolean(ask())
  } catch (error) {
    return error.message
  }
}

test.each([
  ['classes, names and instances', [...types, ...names, ...instances], (acl) => acl.register(Note, 'Memo')],
  [
    'a custom mapper',
    [...names, ...instances, { type: 'Apple', ownerId: 1 }],
    (acl) => (acl.verbObjectMapper = (subject) => (typeof subject === 'string' ? subject : subject.type)),
  ],
])('random rule sets answer as browser-acl does, with %s', (_, subjects, prepare) => {
  const subject = fc.constantFrom(...subjects)
  const verbs = fc.oneof(verb, fc.array(verb, { minLength: 1, maxLength: 3 }))
  const statement = fc.oneof(
    { weight: 5, arbitrary: call('rule', verbs, subject, anyTest) },
    call('rule', verbs, subject),
    call('rule', verbs, anyTest),
    call('rule', verbs),
    call('policy', policy, subject),
    call('removeRules', subject),
    call('removeRules', subject, verb),
    call('removePolicy', subject),
    call('removeAll', subject),
  )
  const user = fc.record({ id: fc.constantFrom(1, 2), admin: fc.boolean() })
  const question = fc.oneof(
    call('can', user, verb),
    call('can', user, verb, subject),
    call('can', user, verb, subject, fc.boolean()),
    call('some', user, verb, fc.array(subject, { maxLength: 3 }), fc.boolean()),
    call('every', user, verb, fc.array(subject, { maxLength: 3 })),
  )
  const seen = new Set()

  fc.assert(
    fc.property(
      fc.boolean(),
      fc.array(fc.tuple(statement, fc.array(question, { minLength: 4, maxLength: 4 })), {
        maxLength: 25,
        size: 'max',
      }),
      (strict, steps) => {
        const pair = [new Acl({ strict }), new BrowserAcl({ strict })]
        pair.forEach(prepare)
        for (const [[method, ...args], questions] of steps) {
          for (const acl of pair) acl[method](...args)
          for (const [ask, ...asked] of questions) {
            const [ours, theirs] = pair.map((acl) => outcome(() => acl[ask](...asked)))
            expect(ours).toBe(theirs)
            seen.add(String(ours).split(' ')[0])
          }
        }
        expect(new Map(pair[0].rules)).toEqual(pair[1].rules)
        expect(new Map(pair[0].policies)).toEqual(pair[1].policies)
      },
    ),
    { seed: 1, numRuns: 500 },
  )
  expect([...seen].sort()).toEqual(['No', 'Unknown', 'broken', 'false', 'true'])
})
