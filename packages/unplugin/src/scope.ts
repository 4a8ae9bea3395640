import { parse, parseExpression, type ParserPlugin } from '@babel/parser'
import type { ArrowFunctionExpression, Node, Program } from '@babel/types'
import { type ElementNode, extractIdentifiers, type SimpleExpressionNode } from '@vue/compiler-dom'
import { attributeOf, directiveOf, type Script } from './sfc'

/** `undefined` for a script that does not parse, which the compiler will report. */
export function parseScript({ code, lang = 'js' }: Pick<Script, 'code' | 'lang'>): Program | undefined {
  const plugins: ParserPlugin[] = ['decorators-legacy']
  if (/^[cm]?ts/.test(lang)) plugins.push('typescript')
  if (!/^[cm]?ts$/.test(lang)) plugins.push('jsx')
  try {
    return parse(code, { sourceType: 'module', plugins, errorRecovery: true }).program
  } catch {
    return undefined
  }
}

/** `undefined` for an expression that does not parse, which the compiler will report. */
export function parseTemplateExpression(expression: string): Node | undefined {
  try {
    return parseExpression(expression, { plugins: ['typescript'] })
  } catch {
    return undefined
  }
}

const namesIn = (patterns: Node[]): string[] =>
  patterns.flatMap((pattern) => extractIdentifiers(pattern)).map(({ name }) => name)

function declaredBy(node: Node | null | undefined): string[] {
  switch (node?.type) {
    case 'VariableDeclaration':
      return node.declare ? [] : namesIn(node.declarations.map(({ id }) => id))
    case 'FunctionDeclaration':
    case 'ClassDeclaration':
      return node.id ? [node.id.name] : []
    case 'ImportDeclaration':
      return node.importKind === 'type'
        ? []
        : node.specifiers
            .filter((each) => !('importKind' in each) || each.importKind !== 'type')
            .map(({ local }) => local.name)
    case 'ExportNamedDeclaration':
      return declaredBy(node.declaration)
    default:
      return []
  }
}

/** The names that `<script setup>` shows to the template, which include those of a plain script beside it. */
export function setupNames(scripts: Script[]): Set<string> {
  const shown = scripts.some(({ setup }) => setup) ? scripts : []
  return new Set(shown.flatMap((script) => parseScript(script)?.body.flatMap(declaredBy) ?? []))
}

function parameterNames(parameters: string | undefined): string[] {
  const arrow = parameters && parseTemplateExpression(`(${parameters}) => 0`)
  return arrow ? namesIn((arrow as ArrowFunctionExpression).params ?? []) : []
}

const contentOf = (expression: unknown): string | undefined =>
  (expression as SimpleExpressionNode | undefined)?.content

/** The variables of the element's own `v-for`. */
export function loopNames(element: ElementNode): string[] {
  const loop = directiveOf(element, 'for')?.forParseResult
  return loop ? [loop.value, loop.key, loop.index].flatMap((part) => parameterNames(contentOf(part))) : []
}

/** The names that the element's own directives see: its loop's, and those of Vue 2's `slot-scope`. */
export const ownNames = (element: ElementNode): string[] => [
  ...loopNames(element),
  ...parameterNames(attributeOf(element, 'slot-scope')?.value?.content),
]

/** The names that the element gives to what is inside it. */
export const innerNames = (element: ElementNode): string[] => [
  ...ownNames(element),
  ...parameterNames(contentOf(directiveOf(element, 'slot')?.exp)),
]
