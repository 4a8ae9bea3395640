import { type SyncedRoutes, syncRoutes } from '@vcan/vue/routes'
import { createRouter, createWebHistory, type Router } from 'vue-router'
import { access } from './access'
import ErrorPage from './layout/ErrorPage.vue'
import { pagesOf } from './pages'

export const router: Router = createRouter({
  history: createWebHistory(),
  routes: [
    { path: '/sign-in', component: () => import('./session/SignInPage.vue') },
    {
      path: '/',
      name: 'layout',
      component: () => import('./layout/AppLayout.vue'),
      redirect: '/home',
      children: [
        { path: '403', component: ErrorPage, props: { status: 403 } },
        { path: ':unknown(.*)', component: ErrorPage, props: { status: 404 } },
      ],
    },
  ],
})

export const pages: SyncedRoutes = syncRoutes(access, router, pagesOf, { parent: 'layout' })
