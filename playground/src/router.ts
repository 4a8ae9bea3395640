import { createRouter, createWebHistory, type Router } from 'vue-router'
import RefusedPage from './admin/RefusedPage.vue'
import BlogPage from './blog/BlogPage.vue'
import ModifiersPage from './modifiers/ModifiersPage.vue'

export const router: Router = createRouter({
  history: createWebHistory(),
  routes: [
    { path: '/', component: BlogPage },
    { path: '/modifiers', component: ModifiersPage },
    {
      path: '/admin',
      // A refused user's browser never fetches this code.
      component: () => import('./admin/AdminPage.vue'),
      meta: { role: 'admin', fail: (to) => ({ path: '/refused', query: { redirect: to.fullPath } }) },
    },
    { path: '/refused', component: RefusedPage },
    { path: '/:unknown(.*)', redirect: { path: '/' } },
  ],
})
