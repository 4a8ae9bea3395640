import type { Node } from '@babel/types'
import { parseScript, setupNames } from '../scope'
import type { Script } from '../sfc'
import { isCall, nameOf, textOf, unwrap, walk } from './syntax-tree'

const OPTIONS = ['props', 'inject', 'data', 'computed', 'methods', 'setup']

/** Whether a list or map of members has `can`, or a function returns such a map, or a `mapState` is given one. */
function listsCan(given: Node | null | undefined): boolean {
  const node = given && unwrap(given)
  switch (node?.type) {
    case 'ArrayExpression':
      return node.elements.some((each) => each && textOf(each) === 'can')
    case 'ObjectExpression':
      return node.properties.some((each) =>
        each.type === 'SpreadElement' ? listsCan(each.argument) : nameOf(each) === 'can',
      )
    case 'CallExpression':
      return node.arguments.some(listsCan)
    case 'ObjectProperty':
      return listsCan(node.value)
    case 'ObjectMethod':
    case 'FunctionExpression':
    case 'ArrowFunctionExpression':
      return listsCan(node.body)
    case 'BlockStatement':
      return node.body.some((each) => each.type === 'ReturnStatement' && listsCan(each.argument))
    default:
      return false
  }
}

function declaresCan(script: Script): boolean {
  const program = parseScript(script)
  const hasTypedProps = script.code.includes('defineProps<')
  let found = false
  if (program) {
    walk(program, (node, ancestors) => {
      if (isCall(node)) found ||= nameOf(node.callee) === 'defineProps' && listsCan(node.arguments[0])
      else if (node.type === 'TSPropertySignature') found ||= hasTypedProps && nameOf(node) === 'can'
      else if (ancestors[1]?.type === 'ExportDefaultDeclaration') {
        if (node.type.startsWith('Class')) found ||= nameOf(node) === 'can'
        else found ||= OPTIONS.includes(nameOf(node) ?? '') && listsCan(node)
      }
    })
  }
  return found
}

/** Whether the component shows its template a `can` of its own. */
export function hasOwnCan(scripts: Script[]): boolean {
  const mentioning = scripts.filter(({ code }) => /\bcan\b/.test(code))
  return mentioning.length > 0 && (setupNames(scripts).has('can') || mentioning.some(declaresCan))
}
