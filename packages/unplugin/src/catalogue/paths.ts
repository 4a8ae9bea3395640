import type { Node } from '@babel/types'
import { extractIdentifiers } from '@vue/compiler-dom'
import type { Lookup } from './lookup'
import { helperMethod } from './scan-script'
import { isCall, isMember, isWrapper, nameOf, walk } from './syntax-tree'

/** What an expression is for: a name that we ask about, a test, or anything else. */
export type Place = 'question' | 'condition' | 'other'

/** A `can.employee.view`, and the name that it stands for. */
export interface Path {
  node: Node
  name: string
}

const bindsCan = (node: Node): boolean =>
  'params' in node &&
  (node.params as Node[]).flatMap((each) => extractIdentifiers(each)).some(({ name }) => name === 'can')

function isCondition(node: Node, ancestors: Node[], place: Place): boolean {
  const parent = ancestors.at(-1)
  if (!parent) return place === 'condition'
  if ('test' in parent && parent.type !== 'SwitchCase' && parent.test === node) return true
  if (parent.type === 'UnaryExpression') return parent.operator === '!'
  if (parent.type === 'LogicalExpression' && parent.operator !== '??') return true
  const passesOn =
    isWrapper(parent) || parent.type === 'ConditionalExpression' || parent.type === 'LogicalExpression'
  return passesOn && isCondition(parent, ancestors.slice(0, -1), place)
}

/** Finds and checks the paths in a template's expression, which starts at `offset`. */
export function findPaths(lookup: Lookup, helper: string, root: Node, offset: number, place: Place): Path[] {
  const paths: Path[] = []
  walk(root, (first, above) => {
    if (!isMember(first) || first.object.type !== 'Identifier' || first.object.name !== 'can') return
    if (above.some(bindsCan)) return
    const ancestors = [...above]
    const segments = [nameOf(first)]
    let node: Node = first
    for (
      let parent;
      (parent = ancestors.at(-1)) && isMember(parent) && parent.object === node;
      ancestors.pop()
    ) {
      segments.push(nameOf((node = parent)))
    }

    const parent = ancestors.at(-1)
    if (parent && isCall(parent) && parent.callee === node) return
    // Elsewhere, a `can` that shares nothing with the catalogue may come from a mixin or a global property.
    const isAsked = place === 'question' || ancestors.some((each) => helperMethod(each, helper) !== undefined)
    const [head = ''] = segments
    if (!isAsked && !lookup.isSubject(head) && !lookup.permission(head)) return

    const at = offset + node.start!
    const text = segments.join('.')
    if (segments.includes(undefined)) {
      lookup.fault(
        at,
        'A path from can has a computed part',
        'Write the whole path, or build the name as a string.',
      )
    } else if (isCondition(node, ancestors, place)) {
      lookup.fault(
        at,
        `can.${text} is a name, and as a condition would always pass`,
        `Write ${helper}(can.${text}).`,
      )
    } else {
      lookup.checkPermission({ text, at })
      const name = lookup.permission(text)
      if (name) paths.push({ node, name })
    }
  })
  return paths
}
