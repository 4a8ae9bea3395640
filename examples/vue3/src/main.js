import { createAccess } from '@vcan/vue'
import { piniaAccess } from '@vcan/vue/pinia'
import { createPinia } from 'pinia'
import { createApp } from 'vue'
import App from './App.vue'
import { router } from './router'
import { rules } from './rules'
import { useAuth } from './stores'

const pinia = createPinia()
const app = createApp(App).use(pinia)
const access = createAccess(() => useAuth(pinia).user, rules, { router })
pinia.use(piniaAccess(access))

app.use(access).use(router).mount('#app')
