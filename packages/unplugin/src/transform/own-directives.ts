import type { Node } from '@babel/types'
import { parseScript, setupNames } from '../scope'
import type { Script } from '../sfc'

const camelize = (name: string): string => name.replace(/-(\w)/g, (_, letter: string) => letter.toUpperCase())

function keyOf(property: Node): string | undefined {
  if (!('key' in property)) return undefined
  const { key } = property
  return key.type === 'Identifier' ? key.name : key.type === 'StringLiteral' ? key.value : undefined
}

/** The keys of the `directives` option of the script's default export. */
function registeredBy(script: Script): string[] {
  const exported = parseScript(script)?.body.find(
    (node) => node.type === 'ExportDefaultDeclaration',
  )?.declaration
  const options = exported?.type === 'CallExpression' ? exported.arguments[0] : exported
  const option =
    options?.type === 'ObjectExpression'
      ? options.properties.find((each) => keyOf(each) === 'directives')
      : undefined
  const value = option?.type === 'ObjectProperty' ? option.value : undefined
  return value?.type === 'ObjectExpression' ? value.properties.map((each) => camelize(keyOf(each) ?? '')) : []
}

/** Makes the function that tells whether the component has a directive of its own by this name. */
export function ownDirectives(scripts: Script[]): (name: string) => boolean {
  const known = new Map<string, boolean>()
  const mentioning = (word: string): Script[] => scripts.filter(({ code }) => code.includes(word))
  return (name) => {
    if (!known.has(name)) {
      const binding = camelize(`v-${name}`)
      const isBound = mentioning(binding).length > 0 && setupNames(scripts).has(binding)
      known.set(name, isBound || mentioning('directives').flatMap(registeredBy).includes(camelize(name)))
    }
    return known.get(name)!
  }
}
