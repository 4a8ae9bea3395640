// node bench/render/index.js [words], where the words choose settings: "Vue 3 table Chromium".
import { fileURLToPath } from 'node:url'
import { bundle } from './bundle.js'
import { hosts } from './hosts.js'
import { bareTable, emptyDirectiveTable, guardedTable, item, list } from './templates.js'
import { vue2, vue3 } from './vues.js'

const WORKS = { mount: 'Mount', renderAgain: 'Render again', switchUser: 'Switch user' }
const TARGETS = { mount: 1.15, renderAgain: 1.5, switchUser: 1.25 }

const scenes = [
  {
    name: 'table',
    seconds: 10,
    works: ['mount', 'renderAgain', 'switchUser'],
    baseline: { root: bareTable },
    contenders: [
      { name: 'directive', root: guardedTable, plugin: true, targets: TARGETS },
      { name: 'transform', root: guardedTable, plugin: true, transformed: true, targets: TARGETS },
      { name: 'v-if and an empty directive', root: emptyDirectiveTable },
    ],
  },
  {
    name: 'components',
    seconds: 5,
    works: ['mount', 'renderAgain'],
    baseline: { root: list, item },
    contenders: [
      { name: '2,000 components with no directive', root: list, item, plugin: true },
      // The baseline against itself, which shows how large a difference is only noise.
      { name: '2,000 components with no plugin (control)', root: list, item },
    ],
  },
]

async function measure(vue, host, { seconds, works, baseline, contenders }) {
  const scripts = await Promise.all([baseline, ...contenders].map((contender) => bundle(vue, contender)))
  const multiples = await hosts[host]({ scripts, works, seconds })
  return contenders.flatMap(({ name, targets }, index) =>
    works.map((work, column) => ({
      setting: `${vue.name}, ${name}, ${host}`,
      work: WORKS[work],
      multiple: Number(multiples[index][column].toFixed(2)),
      ...(targets && vue === vue3 && { target: targets[work] }),
    })),
  )
}

/** Rows of `{ setting, work, multiple, target? }`, for the settings whose names have every word of `only`. */
export async function measureRendering(only = '') {
  const rows = []
  for (const vue of [vue3, vue2]) {
    for (const scene of scenes) {
      for (const host of Object.keys(hosts)) {
        const name = `${vue.name} ${scene.name} ${host}`.toLowerCase()
        const words = only.toLowerCase().split(' ')
        if (words.every((word) => name.includes(word))) rows.push(...(await measure(vue, host, scene)))
      }
    }
  }
  return rows
}

if (process.argv[1] === fileURLToPath(import.meta.url)) {
  console.table(await measureRendering(process.argv.slice(2).join(' ')))
}
