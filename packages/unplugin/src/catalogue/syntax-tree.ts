import type { Node } from '@babel/types'

const isNode = (value: unknown): value is Node => typeof (value as Node | null | undefined)?.type === 'string'

/** Visits a node and then all beneath it. `ancestors` has the nearest last, and is valid only during the call. */
export function walk(
  node: Node,
  visit: (node: Node, ancestors: Node[]) => void,
  ancestors: Node[] = [],
): void {
  visit(node, ancestors)
  ancestors.push(node)
  for (const value of Object.values(node)) {
    if (isNode(value)) walk(value, visit, ancestors)
    else if (Array.isArray(value)) for (const each of value) if (isNode(each)) walk(each, visit, ancestors)
  }
  ancestors.pop()
}

const WRAPPERS = ['TSAsExpression', 'TSSatisfiesExpression', 'TSNonNullExpression', 'TSTypeAssertion']

export const isWrapper = (node: Node): node is Node & { expression: Node } => WRAPPERS.includes(node.type)

/** The expression less what TypeScript adds around it. */
export const unwrap = (node: Node): Node => (isWrapper(node) ? unwrap(node.expression) : node)

export function textOf(node: Node): string | undefined {
  if (node.type === 'StringLiteral' || node.type === 'NumericLiteral') return String(node.value)
  return node.type === 'TemplateLiteral' && !node.expressions.length
    ? node.quasis[0]!.value.cooked!
    : undefined
}

export const isMember = (node: Node): node is Extract<Node, { type: `${'' | 'Optional'}MemberExpression` }> =>
  node.type === 'MemberExpression' || node.type === 'OptionalMemberExpression'

export const isCall = (node: Node): node is Extract<Node, { type: `${'' | 'Optional'}CallExpression` }> =>
  node.type === 'CallExpression' || node.type === 'OptionalCallExpression'

/** The name of a variable, of a member that is read, or of a property that is defined, if that is fixed. */
export function nameOf(node: Node): string | undefined {
  if (node.type === 'Identifier') return node.name
  const key = isMember(node) ? node.property : 'key' in node ? node.key : undefined
  if (!key) return undefined
  return key.type === 'Identifier' && !('computed' in node && node.computed) ? key.name : textOf(key)
}
