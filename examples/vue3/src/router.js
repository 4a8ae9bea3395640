import { createRouter, createWebHashHistory } from 'vue-router'
import PostList from './PostList.vue'

export const router = createRouter({
  history: createWebHashHistory(),
  routes: [
    { path: '/', component: PostList },
    { path: '/review', component: () => import('./ReviewPage.vue'), meta: { can: 'review' } },
  ],
})
