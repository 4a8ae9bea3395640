import { useAccess, useCan } from '@vcan/vue'

// #region install
import Acl, { createAccess } from '@vcan/vue' // on Vue 2.6: '@vcan/vue/2.6'

app.use(Acl, user, setup, options) // on Vue 2: Vue.use(…)

// Or, to ask from outside components too:
const access = createAccess(user, setup, options)
app.use(access)
// #endregion install

{
  // #region load
  const access = createAccess(null, setup, { load: () => api.me() })
  // #endregion load
}

/** @param {import('vue').Ref<Post>} post */
function useEditing(post) {
  // #region composables
  const access = useAccess()
  const { granted, pending, reason } = useCan(() => ['edit', post.value])
  // #endregion composables
}
