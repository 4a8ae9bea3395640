import { createAccess } from '@vcan/vue'
import { createSSRApp } from 'vue'
import { renderToString } from 'vue/server-renderer'
import { App } from './components'

// #region render
export async function render(user) {
  const access = createAccess(user, acl)
  try {
    return await renderToString(createSSRApp(App).use(access))
  } finally {
    access.dispose()
  }
}
// #endregion render

// #region hand-over
const script = `<script>window.user = ${JSON.stringify(access.user).replace(/</g, '\\u003c')}</script>`
// #endregion hand-over

{
  // #region hydrate
  const access = createAccess(window.user, acl)
  // #endregion hydrate
}
