import { createRequire } from 'node:module'
import { createAccess } from '@vcan/vue'
import { describe, expect, it, onTestFinished } from 'vitest'
import { takeMessages } from '../../../../test/support/console.js'
import { component, fromMatrix, isVue2, mount, nextTick, Vue } from '../support/vue.js'
import { setup } from './gate.js'

function accessFor(granted) {
  const access = createAccess({ granted, reason: 'Locked' }, setup)
  onTestFinished(access.dispose)
  return access
}

/** Vue 3 has a compiler of its own for the server, which writes strings and makes no vnodes. */
function compileForServer(template) {
  const compiler = createRequire(fromMatrix.resolve('vue/server-renderer'))
  const { compile } = createRequire(compiler.resolve('@vue/server-renderer'))('@vue/compiler-ssr')
  return { ssrRender: new Function('require', compile(template).code)(fromMatrix) }
}

function createApp(options, access) {
  if (!isVue2) return Vue.createSSRApp(options).use(access)
  // Mounting installs the plugin on the constructor for the length of the test.
  if (!Vue.prototype.$access) mount('<i />')
  return new Vue({ ...options, access })
}

function renderOnServer(template, granted) {
  const app = createApp(isVue2 ? component({ template }) : compileForServer(template), accessFor(granted))
  const renderer = isVue2
    ? fromMatrix('vue-server-renderer').createRenderer()
    : fromMatrix('vue/server-renderer')
  return renderer.renderToString(app)
}

function parse(html) {
  const el = document.createElement('div')
  el.innerHTML = html
  return el
}

async function hydrate(template, granted, grantedOnServer = granted) {
  const el = parse(await renderOnServer(template, grantedOnServer))
  const served = [...el.querySelectorAll('*')]
  const access = accessFor(granted)
  const app = createApp(component({ template }), access)
  if (isVue2) app.$mount(el.firstChild)
  else app.mount(el)
  onTestFinished(() => (isVue2 ? app.$destroy() : app.unmount()))
  return { el, served, access }
}

describe('a directive on the server', () => {
  const template = '<main><p v-can:edit>secret</p><i>open</i></main>'

  it.runIf(isVue2)('leaves refused markup out', async () => {
    expect(parse(await renderOnServer(template, false)).firstChild.innerHTML).toBe('<!-- --><i>open</i>')
  })

  it.runIf(!isVue2)('hides refused markup', async () => {
    expect(parse(await renderOnServer(template, false)).querySelector('p').style.display).toBe('none')
  })

  it('renders granted markup, for each request its own user', async () => {
    const [granted] = await Promise.all([renderOnServer(template, true), renderOnServer(template, false)])
    expect(parse(granted).firstChild.innerHTML).toBe('<p>secret</p><i>open</i>')
  })

  it('restricts controls', async () => {
    const html = await renderOnServer(
      '<p><button v-can:edit.disable /><input v-can:edit.readonly></p>',
      false,
    )
    expect(parse(html).querySelectorAll('button[disabled], input[readonly]')).toHaveLength(2)
  })

  it.runIf(!isVue2)('frees what the server restricted for another user', async () => {
    const { el } = await hydrate('<p><a v-can:edit.disable /><input v-can:edit.readonly></p>', true, false)
    expect(el.innerHTML).toBe('<p><a></a><input></p>')
  })

  it('hydrates to what the browser would have rendered, and follows a grant', async () => {
    const { el, access } = await hydrate(template, false)
    expect(el.firstChild.innerHTML).toBe('<!-- --><i>open</i>')
    // Vue 3's server sent the element, so Vue reports that it had to replace it.
    expect(takeMessages().filter((message) => isVue2 || !/Hydration/.test(message))).toEqual([])
    access.user.granted = true
    await nextTick()
    expect(el.firstChild.innerHTML).toBe('<p>secret</p><i>open</i>')
  })
})

describe('<VAccess> on the server', () => {
  const template = `<main><VAccess can="explain"><p>one</p><p>two</p><template #denied="{ reason }"><b>{{ reason }}</b></template></VAccess><VAccess can="edit"><i>three</i></VAccess></main>`
  const texts = { true: 'onetwothree', false: 'Locked' }

  it.each([true, false])('renders as in the browser and hydrates quietly (granted: %s)', async (granted) => {
    expect(parse(await renderOnServer(template, granted)).textContent).toBe(texts[granted])
    const { el, served, access } = await hydrate(template, granted)
    expect(served.filter((node) => !el.contains(node))).toEqual([])
    expect(el.textContent).toBe(texts[granted])
    access.user.granted = !granted
    await nextTick()
    expect(el.textContent).toBe(texts[!granted])
  })
})
