// #region install
import { createAccess } from '@vcan/vue'
import { accessDevtools } from '@vcan/vue/devtools'

export function installAccess(app, user) {
  const access = createAccess(user, (acl) => acl.rule('review', (user) => user.editor))
  app.use(access)
  app.use(accessDevtools(access))
}
// #endregion install
