import Vue from 'vue'
import VueRouter from 'vue-router'
import NewPost from './NewPost.vue'
import PostList from './PostList.vue'

Vue.use(VueRouter)

export default new VueRouter({
  routes: [
    { path: '/', component: PostList },
    { path: '/new', component: NewPost, meta: { can: 'create Post', fail: '/' } },
  ],
})
