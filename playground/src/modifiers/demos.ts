import type { Component } from 'vue'

export interface Demo {
  name: string
  about: string
  component: Component
  markup: string
}

// Each file is loaded twice, so the markup on the page is the markup that runs.
const components = import.meta.glob<Component>('./demos/*.vue', { eager: true, import: 'default' })
const sources = import.meta.glob<string>('./demos/*.vue', { eager: true, import: 'default', query: '?raw' })

/** A file's script and template, without their tags and imports. */
function markupOf(source: string): string {
  return source
    .replace(/^(<\/?(script|template).*|import .*)\r?\n/gm, '')
    .replace(/^ {2}/gm, '')
    .trim()
}

function demo(file: string, name: string, about: string): Demo {
  const path = `./demos/${file}Demo.vue`
  return { name, about, component: components[path]!, markup: markupOf(sources[path]!) }
}

export const demos: readonly Demo[] = [
  demo('Hide', '.hide', 'The default. As with v-if, a refused element is never created.'),
  demo('Disable', '.disable', "Keeps the control and disables it. A refusal's reason becomes its title."),
  demo('Readonly', '.readonly', 'Keeps the field and stops typing.'),
  demo('Not', '.not', 'Reverses the answer.'),
  demo('Some', '.some', 'At least one of the subjects.'),
  demo('Every', '.every', 'All of the subjects.'),
  demo('Global', '.global', 'Asks a rule that has no subject.'),
  demo('Role', 'v-role', 'One role, or any in a list.'),
  demo('Access', 'v-access', 'One ability, any in a list, or all with .every.'),
  demo('Helper', '$can', 'The same question in any expression.'),
  demo('Component', '<VAccess>', 'Guards a block, with a slot for the refusal.'),
  demo('Composable', 'useCan', 'A live answer that waits for an async rule.'),
]
