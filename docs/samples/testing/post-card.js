import { createTestAccess } from '@vcan/vue/testing'
import { expect } from 'vitest'

/** `mountWith(access)` mounts a component with `<button v-can:edit="post">Edit</button>`. */
export async function testPostCard(mountWith) {
  // #region sample
  const access = createTestAccess({ user: { id: 1 }, grant: ['post.edit'] })
  const wrapper = mountWith(access)
  expect(wrapper.text()).toContain('Edit')

  access.refuse('post.edit')
  await wrapper.vm.$nextTick()
  expect(wrapper.text()).not.toContain('Edit')
  expect(access.asked).toEqual(['post.edit'])
  // #endregion sample
}
