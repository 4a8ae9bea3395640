import { piniaAccess } from '@vcan/vue/pinia'
import { syncTabs } from '@vcan/vue/routes'
import ElementPlus from 'element-plus'
import 'element-plus/dist/index.css'
import 'element-plus/theme-chalk/dark/css-vars.css'
import { createPinia } from 'pinia'
import { createApp } from 'vue'
import { RouterView } from 'vue-router'
import { access } from './access'
import { showError } from './errors'
import './layout/theme'
import { router } from './router'
import './style.css'

syncTabs(access)
// An admin may have changed the user's roles in the meantime.
window.addEventListener('focus', () => access.refresh().catch(showError))

const app = createApp(RouterView)
app.config.errorHandler = showError
app.use(access)
app.use(createPinia().use(piniaAccess(access)))
app.use(router).use(ElementPlus).mount('#app')
