// Bundled once for each contender, so that none shares a Vue, or what the JIT has learnt, with another.
import { install, mount, views } from 'contender'
import { nextTick, ref } from 'vue'

class Post {
  constructor(id) {
    this.id = id
    this.title = `Post ${id}`
    // Two owners share the posts in an irregular order, so a switch of user changes every button.
    this.ownerId = 1 + (Math.imul(id, 0x9e3779b1) >>> 31)
  }
}

const users = [{ id: 1 }, { id: 2 }]
const user = ref(users[0])
const count = ref(0)
const posts = ref(Array.from({ length: 1000 }, (_, id) => new Post(id)))

function rules(acl) {
  acl.rule(['edit', 'publish', 'delete'], Post, (user, post) => post.ownerId === user.id)
}

const Root = {
  ...views.root,
  components: { Item: { ...views.item, props: ['id', 'count'] } },
  directives: { empty: {} },
  setup: () => ({ user, count, posts, act() {} }),
}

const plugin = install(user, rules)
const host = document.body.appendChild(document.createElement('div'))
let unmount

export const contender = {
  mount() {
    unmount = mount(Root, host, plugin)
  },
  renderAgain() {
    count.value++
    return nextTick()
  },
  switchUser() {
    user.value = users[user.value.id % 2]
    return nextTick()
  },
  unmount() {
    unmount()
    host.textContent = ''
  },
  /** Without comments, whose text is all that tells one placeholder from another. */
  html: () => host.innerHTML.replace(/<!--.*?-->/g, ''),
}
