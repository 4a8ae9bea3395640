import { Acl } from '@vcan/vue'
import { accessMatrix, createTestAccess } from '@vcan/vue/testing'
import { describe, expect, test } from 'vitest'
import { matrixOf } from '../../../docs/samples/testing/matrix.js'
import { mounters } from '../../../docs/samples/testing/mount.js'
import { testPostCard } from '../../../docs/samples/testing/post-card.js'
import { author, blogData, blogRules, Post, reader } from './support/blog.js'
import { component, fromMatrix, isVue2, nextTick } from './support/vue.js'

function mounterFor(template, components) {
  const both = mounters(fromMatrix('@vue/test-utils'), component({ template, components, data: blogData }))
  return isVue2 ? both.vue2() : both.vue3()
}

describe('createTestAccess', () => {
  test("the manual's sample passes with @vue/test-utils", () =>
    testPostCard(mounterFor('<p><button v-can:edit="post">Edit</button></p>')))

  test('it reaches roles, helpers, VAccess and child components, and two of them share nothing', async () => {
    const Child = { template: `<i><b v-role:admin>role </b>{{ $can('a:b') }}</i>` }
    const mountWith = mounterFor(`<p><VAccess ability="report.export">export </VAccess><Child /></p>`, {
      Child,
    })
    const [first, second] = [createTestAccess(), createTestAccess({ user: null, grant: ['admin'] })]
    const wrappers = [first, second].map(mountWith)
    first.grant('report.*', 'a.b')
    await nextTick()
    expect(wrappers.map((wrapper) => wrapper.text())).toEqual(['export true', 'role false'])
    expect(first.asked.toSorted()).toEqual(['a:b', 'admin', 'report.export'])
  })

  test('the later of grant and refuse wins, over a wildcard too', () => {
    const access = createTestAccess({ grant: ['*', 'editor'] })
    const answers = () => [
      access.can('edit', Post),
      access.can('view', Post),
      access.is('editor'),
      access.is('admin'),
    ]
    access.refuse('post:edit')
    expect(answers()).toEqual([false, true, true, false])
    access.refuse('*')
    access.grant('post.edit')
    expect(answers()).toEqual([true, false, false, false])
  })

  test('it takes a user, a way to name subjects and the options', () => {
    const setup = (acl) => (acl.verbObjectMapper = (subject) => subject.type)
    const access = createTestAccess({ user: { id: 7 }, grant: ['book.read'], setup })
    expect([access.user.id, access.can('read', { type: 'Book' })]).toEqual([7, true])
    access.user = null
    expect(access.user).toBe(null)
  })
})

describe('accessMatrix', () => {
  const acl = new Acl()
  blogRules(acl)

  test('has a row for each question and a column for each user', () => {
    expect(matrixOf(acl, { author: author(), reader: reader(), post: new Post(1) }).split('\n')).toEqual([
      '| Question | author | reader | guest |',
      '| --- | --- | --- | --- |',
      '| Edit a post | yes | no | no |',
      '| Review | yes | no | no |',
    ])
  })

  test('labels stay text', () => {
    const [head, , row] = accessMatrix(
      acl,
      { 'a\\|b': author() },
      { '<b>&\r\n*[x](y)* | yes': ['never'] },
    ).split('\n')
    expect([head, row]).toEqual([
      '| Question | a\\\\\\|b |',
      '| &lt;b&gt;&amp; \\*\\[x\\](y)\\* \\| yes | no |',
    ])
  })

  test('a broken rule or question throws, and is not kept as a no', () => {
    const broken = new Acl().rule('review', (user) => user.profile.editor)
    expect(() => accessMatrix(broken, { author: author() }, { Review: ['review'] })).toThrow(TypeError)
    expect(() => accessMatrix(acl, { author: author() }, { Review: 'review' })).toThrow(/"Review" is no list/)
  })
})
