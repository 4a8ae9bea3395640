import Acl from '@vcan/core'
import { createAccess } from '@vcan/vue'
import Vue from 'vue'

const acl = new Acl()
const access = createAccess({ id: 7 }, acl)
const App = Vue.extend({})

// #region install
Vue.use(createAccess(null, acl))

// For each request:
const app = new Vue({ access, render: (h) => h(App) })
// #endregion install
