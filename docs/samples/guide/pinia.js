import { createAccess } from '@vcan/vue'
import { defineStore } from 'pinia'

// #region install
import { piniaAccess } from '@vcan/vue/pinia'

const access = createAccess(() => useAuth(pinia).user, setup)
pinia.use(piniaAccess(access))
// #endregion install

// #region actions
defineStore('posts', {
  actions: {
    remove(post) {},
  },
  can: { remove: 'delete' },
})

// A setup store takes the option third:
defineStore('posts', () => ({ remove }), { can: { remove: 'delete' } })
// #endregion actions
