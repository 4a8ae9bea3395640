import { createRequire } from 'node:module'

const fromVue3 = createRequire(import.meta.url)
const fromVue2 = createRequire(new URL('../../packages/vue/matrix/vue2.7/', import.meta.url))

/** For each Vue: its runtime, how it compiles an SFC's template to a module, and how it starts an app. */
export const vue3 = {
  name: 'Vue 3',
  major: 3,
  runtime: fromVue3.resolve('vue/dist/vue.runtime.esm-bundler.js'),
  compile(sfc) {
    const { parse, compileTemplate } = fromVue3('vue/compiler-sfc')
    const source = parse(sfc).descriptor.template.content
    const { code } = compileTemplate({ source, filename: 'View.vue', id: 'view', isProd: true })
    return `${code}\nexport default { render }`
  },
  start: `
    import { createApp } from 'vue'
    export function mount(Root, host, plugin) {
      const app = createApp(Root)
      if (plugin) app.use(plugin)
      app.mount(host)
      return () => app.unmount()
    }`,
}

export const vue2 = {
  name: 'Vue 2.7',
  major: 2,
  runtime: fromVue2.resolve('vue/dist/vue.runtime.esm.js'),
  compile(sfc) {
    const { parse, compileTemplate } = fromVue2('vue/compiler-sfc')
    const source = parse({ source: sfc }).template.content
    const { code } = compileTemplate({ source, filename: 'View.vue', isProduction: true })
    return `${code}\nexport default { render, staticRenderFns, _compiled: true }`
  },
  start: `
    import Vue from 'vue'
    export function mount(Root, host, plugin) {
      if (plugin) Vue.use(plugin)
      const app = new Vue(Root).$mount(host.appendChild(document.createElement('div')))
      return () => app.$destroy()
    }`,
}
