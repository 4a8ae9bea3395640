import { accessMatrix } from '@vcan/vue/testing'

export function matrixOf(acl, { author, reader, post }) {
  // #region sample
  const table = accessMatrix(
    acl,
    { author, reader, guest: null },
    { 'Edit a post': ['edit', post], Review: ['review'] },
  )
  // #endregion sample
  return table
}
