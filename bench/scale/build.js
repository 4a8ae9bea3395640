import { mkdtempSync, rmSync, symlinkSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import vcan from '@vcan/unplugin/vite'
import vue from '@vitejs/plugin-vue'
import { build } from 'vite'
import { rounded } from './measure.js'

const COMPONENTS = 500
const ROUNDS = 7

/** It builds without the plugin too. Each `round` differs, since Vue's compiler remembers what it has parsed. */
const component = (n, round) => `<template>
  <section class="panel" data-round="${round}">
    <header>
      <h2>Orders ${n}</h2>
      <input v-model="search" type="search" placeholder="Search" />
      <button v-can:create="'Order'" @click="emit('create')">New</button>
    </header>
    <table v-if="shown.length">
      <tr v-for="order in shown" :key="order.id" :class="{ late: order.late }">
        <td>{{ order.title }}</td>
        <td v-role:manager>{{ order.total.toFixed(2) }}</td>
        <td>
          <button v-can:edit="order" @click="emit('edit', order)">Edit</button>
          <button v-can:delete.disable="order" @click="emit('delete', order)">Delete</button>
        </td>
      </tr>
    </table>
    <p v-else>Nothing matches {{ search }}.</p>
    <a v-access="'orders${n}.export'" :href="'/export/${n}?q=' + search">Export</a>
  </section>
</template>

<script setup lang="ts">
import { computed, ref } from 'vue'

interface Order { id: number; title: string; total: number; late: boolean }

const props = defineProps<{ orders: Order[] }>()
const emit = defineEmits<{ create: []; edit: [Order]; delete: [Order] }>()
const search = ref('')
const shown = computed(() => props.orders.filter(({ title }) => title.includes(search.value)))
</script>

<style scoped>
.panel { padding: ${n % 20}px; }
.late { color: red; }
</style>
`

const withoutDirectives = (code) => code.replace(/ v-(can|role|access)[^ >]*/g, '')

const root = mkdtempSync(join(tmpdir(), 'vcan-bench-'))
const names = Array.from({ length: COMPONENTS }, (_, n) => `Panel${n}`)
let builds = 0

/** The milliseconds of one build, and those of them that our hooks took. */
async function measure(withPlugin, guarded) {
  builds++
  names.forEach((name, n) => {
    const code = component(n, builds)
    writeFileSync(join(root, `${name}.vue`), n < guarded ? code : withoutDirectives(code))
  })
  let inHooks = 0
  const ours = withPlugin ? vcan() : []
  for (const { transform } of ours.filter((plugin) => plugin.transform)) {
    const { handler } = transform
    transform.handler = function (...args) {
      const start = performance.now()
      const result = handler.apply(this, args)
      inHooks += performance.now() - start
      return result
    }
  }

  globalThis.gc()
  const start = performance.now()
  const { output } = await build({
    root,
    configFile: false,
    logLevel: 'error',
    plugins: [ours, vue()],
    resolve: { dedupe: ['vue'] },
  })
  const total = performance.now() - start
  const checks = output[0].code.match(/\$vcan\(/g)?.length ?? 0
  if (checks !== (withPlugin ? 4 * guarded : 0)) throw new Error(`The build has ${checks} compiled checks`)
  return { total, inHooks }
}

const median = (values) => values.sort((a, b) => a - b)[values.length >> 1]

try {
  symlinkSync(join(import.meta.dirname, '../node_modules'), join(root, 'node_modules'), 'junction')
  writeFileSync(
    join(root, 'index.html'),
    '<div id="app"></div><script type="module" src="/main.js"></script>',
  )
  writeFileSync(
    join(root, 'main.js'),
    `import Acl from '@vcan/vue'
    import { createApp, h } from 'vue'
    ${names.map((name) => `import ${name} from './${name}.vue'`).join('\n')}
    createApp(() => [${names}].map((panel) => h(panel, { orders: [] }))).use(Acl, null).mount('#app')`,
  )

  console.log(`A Vite production build of ${COMPONENTS} components, of which some have five directives each.`)
  console.log(`Medians of ${ROUNDS} pairs of builds.`)
  for (const withPlugin of [true, false]) await measure(withPlugin, COMPONENTS)
  const rows = []
  for (const guarded of [COMPONENTS / 5, COMPONENTS]) {
    const rounds = []
    for (let round = 0; round < ROUNDS; round++) {
      // They take turns, and turns at going first, so that a busy moment weighs on both.
      const pair = {}
      for (const withPlugin of round % 2 ? [true, false] : [false, true])
        pair[withPlugin ? 'ours' : 'plain'] = await measure(withPlugin, guarded)
      rounds.push(pair)
    }
    rows.push({
      'with directives': guarded,
      'without the plugin, ms': rounded(median(rounds.map(({ plain }) => plain.total))),
      ratio: +median(rounds.map(({ ours, plain }) => ours.total / plain.total)).toFixed(2),
      'in our hooks, %': rounded(median(rounds.map(({ ours }) => (100 * ours.inHooks) / ours.total))),
    })
  }
  console.table(rows)
} finally {
  rmSync(root, { recursive: true, force: true })
}
