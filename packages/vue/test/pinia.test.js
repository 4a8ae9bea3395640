import { AccessDenied, createAccess } from '@vcan/vue'
import { piniaAccess } from '@vcan/vue/pinia'
import { expect, test } from 'vitest'
import { author, blogRules, Post, reader } from './support/blog.js'
import { fromMatrix, isVue2, mount, nextTick } from './support/vue.js'

const { createPinia, defineStore, PiniaVuePlugin } = fromMatrix('pinia')

function storeOf(...definition) {
  const access = createAccess(author(), blogRules)
  const pinia = createPinia().use(piniaAccess(access))
  mount('<p />', { access, plugins: [[isVue2 ? PiniaVuePlugin : pinia]], root: { pinia } })
  return { access, store: defineStore('posts', ...definition)(pinia) }
}

const posts = {
  state: () => ({ removed: 0 }),
  getters: {
    mayReview() {
      return this.$can('review')
    },
  },
  actions: {
    remove() {
      return ++this.removed
    },
    tidy(post) {
      return this.remove(post)
    },
  },
  can: { remove: 'edit' },
}

test('a store has a live $can', async () => {
  const { store, access } = storeOf(posts)
  expect([store.mayReview, store.$can.not('review')]).toEqual([true, false])
  access.setUser(reader())
  await nextTick()
  expect(store.mayReview).toBe(false)
})

test('a refused action throws AccessDenied and does not run, also when another action calls it', () => {
  const { store } = storeOf(posts)
  const theirs = new Post(2)
  expect(store.remove(new Post(1))).toBe(1)
  expect(() => store.remove(theirs)).toThrow(
    expect.objectContaining({ verb: 'edit', subject: theirs, reason: 'Not your post' }),
  )
  expect(() => store.tidy(null)).toThrow(AccessDenied)
  expect(store.removed).toBe(1)
})

test('a setup store is guarded too, and an action with no argument asks the global rule', async () => {
  const { store, access } = storeOf(() => ({ publish: async () => 'done' }), { can: { publish: 'review' } })
  expect(await store.publish()).toBe('done')
  access.setUser(null)
  expect(() => store.publish()).toThrow(AccessDenied)
})

test('a name that is no action throws, so that a slip leaves nothing unguarded', () => {
  expect(() => storeOf({ ...posts, can: { remvoe: 'edit' } })).toThrow(/"remvoe" is no action.*"posts"/)
})
