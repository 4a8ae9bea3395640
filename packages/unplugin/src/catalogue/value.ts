import type { Node } from '@babel/types'
import type { Written } from './lookup'
import { nameOf, textOf, unwrap } from './syntax-tree'

/** What the source tells of an expression's value. `global` stands for no subject, and `spread` for any number of items. */
export type Value =
  | ({ kind: 'name' } & Written)
  | { kind: 'list'; items: Value[] }
  | { kind: 'choice'; options: Value[] }
  | { kind: 'global' | 'spread' | 'dynamic' }

export const DYNAMIC: Value = { kind: 'dynamic' }

export const named = (text: string, at: number): Value => (text.trim() ? { kind: 'name', text, at } : DYNAMIC)

/** `offset` is where the code that the node was parsed from starts in the file. */
export function valueOf(given: Node | null | undefined, offset: number): Value {
  if (!given) return DYNAMIC
  const node = unwrap(given)
  const text = textOf(node)
  if (text !== undefined) return named(text, offset + node.start!)
  const each = (nodes: (Node | null)[]): Value[] => nodes.map((item) => valueOf(item, offset))
  if (node.type === 'ArrayExpression') return { kind: 'list', items: each(node.elements) }
  if (node.type === 'ConditionalExpression')
    return { kind: 'choice', options: each([node.consequent, node.alternate]) }
  if (node.type === 'SpreadElement') return { kind: 'spread' }
  return ['GlobalRule', 'undefined'].includes(nameOf(node) ?? '') ? { kind: 'global' } : DYNAMIC
}

/** Each value that the expression may have. */
export const optionsOf = (value: Value): Value[] =>
  value.kind === 'choice' ? value.options.flatMap(optionsOf) : [value]

/** The literal names in a value that is one name or a list of them. */
export const namesIn = (value: Value | undefined): Written[] =>
  (value ? optionsOf(value) : []).flatMap((each) =>
    each.kind === 'name' ? [each] : each.kind === 'list' ? each.items.flatMap(namesIn) : [],
  )
