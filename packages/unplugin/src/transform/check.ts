import type { DirectiveNode, SimpleExpressionNode } from '@vue/compiler-dom'
import type { Kind } from '../directive-names'
import { parseTemplateExpression } from '../scope'

/** One of our directives, as code that can stand in a double-quoted attribute. */
export interface Check {
  node: DirectiveNode
  hides: boolean
  /** The directive's value, if that had to change so that it finds a local name. */
  value?: string
  /** The condition under which its element shows. With `reversed`, that of its `.not` twin. */
  condition(reversed?: boolean): string
}

/** An expression as it was written, so that its entities mean what they meant to either Vue. */
export function written(expression: DirectiveNode['exp']): string {
  const { source } = expression!.loc
  // A comment at its end would swallow what follows.
  return source.replace(/"/g, '&quot;') + (/\/\/.*$/.test(source) ? '\n' : '')
}

const literal = (text: string): string =>
  `'${text.replace(/['\\]/g, '\\$&').replace(/&/g, '&amp;').replace(/"/g, '&quot;')}'`

function textOf(expression: DirectiveNode['exp']): string | undefined {
  const content = (expression as SimpleExpressionNode | undefined)?.content.trim()
  if (content && /^'[^'\\]*'$/.test(content)) return content.slice(1, -1)
  const node = content && /^['"`]/.test(content) ? parseTemplateExpression(content) : undefined
  if (node?.type === 'StringLiteral') return node.value
  return node?.type === 'TemplateLiteral' && !node.expressions.length
    ? node.quasis[0]!.value.cooked!
    : undefined
}

/** The value for `'edit post'`, when `post` is a name that only the template can see. */
function localValue(
  node: DirectiveNode,
  kind: Kind,
  modifiers: string[],
  helper: string,
  isLocal: (name: string) => boolean,
): string | undefined {
  const text = kind === 'access' || modifiers.includes('global') ? undefined : textOf(node.exp)
  const words = node.arg ? [text] : (text?.trim().split(/\s+/) ?? [])
  const name = words.pop()
  if (!name || words.length !== (node.arg ? 0 : 1) || !/^[a-z][\w$]*$/.test(name) || !isLocal(name))
    return undefined
  // A list of strings alone would be read as roles or abilities.
  const listsNames =
    !node.arg && (kind === 'role' || modifiers.includes('some') || modifiers.includes('every'))
  const applies = `${helper}.caseMode${listsNames ? ` && !['string', 'number'].includes(typeof ${name})` : ''}`
  const items = [...words.map((verb) => literal(verb!)), `${name} ?? null`]
  return `${applies} ? [${items.join(', ')}] : ${written(node.exp)}`
}

/** `helper` is the run-time function that judges a directive's parts. */
export function checkOf(
  node: DirectiveNode,
  kind: Kind,
  helper: string,
  isLocal: (name: string) => boolean,
): Check {
  const modifiers = node.modifiers.map(({ content }) => content)
  const value = localValue(node, kind, modifiers, helper, isLocal)
  const arg = node.arg as SimpleExpressionNode | undefined
  const isEffect = (name: string): boolean => name === 'disable' || name === 'readonly'

  return {
    node,
    value,
    hides: !modifiers.some(isEffect),
    condition(reversed) {
      const asked = modifiers.filter((name) => name !== 'not' && name !== 'hide' && !isEffect(name))
      if (modifiers.includes('not') !== !!reversed) asked.push('not')
      const parts = [
        literal(kind),
        arg ? (arg.isStatic ? literal(arg.content) : arg.content) : 'null',
        value ?? (node.exp ? `(${written(node.exp)})` : 'undefined'),
        ...(asked.length ? [`{ ${asked.map((name) => `${literal(name)}: true`).join(', ')} }`] : []),
      ]
      return `${helper}(${parts.join(', ')})`
    },
  }
}
