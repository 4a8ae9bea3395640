// What only the build plugin can do. These run in the `-transformed` projects alone.
import fc from 'fast-check'
import { expect, test } from 'vitest'
import { author, blogData, blogRules, Post, reader } from './support/blog.js'
import { compile, isVue2, mount, nextTick } from './support/vue.js'

const squeezed = (text) => text.replace(/\s+/g, '')

function render(template, { user = author(), data, options, components } = {}) {
  const definition = {
    template: `<div>${template}</div>`,
    components,
    data: () => ({ ...blogData(), ...data }),
  }
  const mounted = mount(definition, { user, setup: blogRules, options })
  return { ...mounted, shown: () => squeezed(mounted.text()) }
}

const Box = {
  template: `<p><slot v-can:review name="guarded" /><slot name="head">none</slot><slot :entry="entry" /></p>`,
  data: () => ({ entry: new Post(1) }),
}

test.each([
  [`<template v-can:review><b>a</b>b</template>`, 'ab', ''],
  [`<Box><template #guarded>a</template></Box>`, 'anone', 'none'],
  [`<Box><template #head v-can:review>a</template></Box>`, 'a', 'none'],
  [`<b v-can:review>a</b>\r\n<!-- else -->\r\n<i v-cannot>b</i>`, 'a', 'b'],
  [`<b v-can:review.not>a</b><template v-cannot>b</template>`, 'b', 'a'],
  [`<b v-can:review v-access="'never'">a</b><i v-cannot>b</i>`, 'b', 'b'],
  [`<b v-can:edit="unloaded">{{ unloaded.title }}</b><i v-cannot>b</i>`, '', ''],
  [`<b v-if="!post" v-can:review>a</b><i v-cannot>b</i>`, '', 'b'],
  [`<b v-can:review.disable>a</b><i v-cannot>b</i>`, 'a', 'ab'],
  [`<b v-can:review>a</b><i v-cannot v-if="!post">b</i><u v-else>c</u>`, 'ac', 'c'],
  [`<b v-for="n in 2" v-can:review>a</b><i v-for="n in 2" :key="n" v-cannot>b</i>`, 'aa', 'bb'],
  [`<transition :css="false"><b v-can:review>a</b><i v-cannot>b</i></transition>`, 'a', 'b'],
  [`<b v-for="(entry, at) in mixed" :key="at" v-can="'edit entry'">{{ at }}</b>`, '1', ''],
  [`<template v-for="{ entry } in [{ entry: post }]" v-can:edit="'entry'">a</template>`, 'a', ''],
  [`<Box v-slot="{ entry }"><b v-role="'edit entry'">a</b></Box>`, 'nonea', 'none'],
  [`<p v-for="list in [posts]"><b v-can.every="'edit list'">a</b></p>`, 'a', ''],
  [
    `<b v-can='["edit", post]'>a</b><b v-can:edit=post>b</b><b v-can="[&quot;edit&quot;, 1 &lt; 2 &amp;&amp; post]">c</b>`,
    'abc',
    '',
  ],
  [`<b v-if='"x" < "y"' v-can="[\r\n'edit',\r\npost\r\n]">a</b><i v-else>b</i>`, 'a', ''],
  [`<b v-pre><i v-can:review v-cannot>a</i></b>`, 'a', 'a'],
])('%s', async (template, forAuthor, forReader) => {
  const { shown, access } = render(template, { components: { Box } })
  expect(shown()).toBe(forAuthor)
  access.setUser(reader())
  await nextTick()
  expect(shown()).toBe(forReader)
})

test('.disable finds a loop variable too', () => {
  const { el } = render(`<button v-for="entry in mixed" v-can.disable="'edit entry'" />`)
  expect([...el.querySelectorAll('button')].map(({ disabled }) => disabled)).toEqual([true, false])
})

test('without caseMode, a local name is left a subject name', () => {
  expect(
    render(`<b v-for="entry in posts" v-can="'edit entry'">a</b>`, { options: { caseMode: false } }).shown(),
  ).toBe('')
})

test('v-cannot waits for the user', () => {
  const options = { load: () => new Promise(() => {}) }
  expect(render(`<b v-can:review>a</b><i v-cannot>b</i>`, { options }).shown()).toBe('')
})

test.skipIf(isVue2)('v-memo beside v-for keeps no stale answer', async () => {
  const { shown, access } = render(`<b v-for="n in 2" :key="n" v-memo="[n]" v-can:review>a</b>`)
  access.setUser(reader())
  await nextTick()
  expect(shown()).toBe('')
})

test("in any chain, the app's own conditions choose the branch, and a refusal only hides it", () => {
  const branch = fc.record({
    holds: fc.boolean(),
    guard: fc.constantFrom('', 'v-can:review', 'v-can:never'),
    loops: fc.boolean(),
  })
  const { access } = render('')
  fc.assert(
    fc.property(fc.array(branch, { minLength: 1, maxLength: 4 }), fc.boolean(), (branches, hasElse) => {
      const isElse = (at) => hasElse && at > 0 && at === branches.length - 1
      const template = branches.map(({ holds, guard, loops }, at) => {
        const own = isElse(at) ? 'v-else' : `${at ? 'v-else-if' : 'v-if'}="false || ${holds}"`
        // Vue 2 repeats a whole chain for its first branch's loop.
        const repeats = loops && (!isVue2 || at > 0 || branches.length === 1)
        return `<b ${own} ${guard} ${repeats ? 'v-for="n in 1"' : ''}>${at}</b>`
      })
      const chosen = branches.findIndex(({ holds }, at) => holds || isElse(at))
      const { text, unmount } = mount(compile(`<p>${template.join('\n')}</p>`), { access })
      expect(text()).toBe(chosen < 0 || branches[chosen].guard === 'v-can:never' ? '' : `${chosen}`)
      unmount()
    }),
    { seed: 11, numRuns: 300 },
  )
})
