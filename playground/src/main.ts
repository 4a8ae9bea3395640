import Acl, { type Acl as Rules } from '@vcan/vue'
import { createPinia } from 'pinia'
import { createApp } from 'vue'
import App from './App.vue'
import { blogRules } from './blog/rules'
import { demoRules } from './modifiers/rules'
import { router } from './router'
import './style.css'
import { roleRules } from './users/rules'
import { useUserStore } from './users/store'

const app = createApp(App).use(createPinia())
const store = useUserStore()

function rules(acl: Rules): void {
  roleRules(acl)
  blogRules(acl)
  demoRules(acl)
}

app.use(Acl, () => store.user, rules, { router })
app.use(router).mount('#app')
