// Runs the samples of docs/migrate that need no Vue.
import { defineAbility } from '@casl/ability'
import { describe, expect, it } from 'vitest'
import { acl as fromBrowserAcl } from '../../../docs/samples/migrate/browser-acl.js'
import { acl as fromCasl } from '../../../docs/samples/migrate/casl-rules.js'
import { Post } from '../../../docs/samples/migrate/post.js'

describe('from browser-acl', () => {
  it.each([
    ['create', 'Post'],
    ['edit', new Post({ ownerId: 1 })],
    ['moderator', undefined],
  ])('grants "%s" to one user and not to another', (verb, subject) => {
    expect(fromBrowserAcl.can({ id: 1, isWriter: true, isModerator: true }, verb, subject)).toBe(true)
    expect(fromBrowserAcl.can({ id: 2 }, verb, subject)).toBe(false)
  })
})

describe('from CASL', () => {
  const user = { id: 1 }

  it('answers as the rules that it replaces', () => {
    const ability = defineAbility((can, cannot) => {
      can('view', 'Post')
      can('edit', 'Post', { ownerId: user.id })
      cannot('edit', 'Post', { locked: true }).because('It is locked')
    })
    const posts = [1, 2].flatMap((ownerId) => [true, false].map((locked) => new Post({ ownerId, locked })))
    const answers = (can) =>
      ['view', 'edit', 'delete'].map((verb) => ['Post', ...posts].map((subject) => can(verb, subject)))

    expect(answers((...asked) => fromCasl.can(user, ...asked))).toEqual(
      answers((...asked) => ability.can(...asked)),
    )
  })

  it('keeps the reason', () => {
    expect(fromCasl.check(user, 'edit', new Post({ ownerId: 1, locked: true }))).toMatchObject({
      granted: false,
      reason: 'It is locked',
    })
  })
})
