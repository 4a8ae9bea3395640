export function mounters({ mount, createLocalVue }, PostCard) {
  return {
    vue3() {
      // #region vue3
      const mountWith = (access) => mount(PostCard, { global: { plugins: [access] } })
      // #endregion vue3
      return mountWith
    },
    vue2() {
      // #region vue2
      function mountWith(access) {
        const localVue = createLocalVue()
        localVue.use(access)
        return mount(PostCard, { localVue })
      }
      // #endregion vue2
      return mountWith
    },
  }
}
