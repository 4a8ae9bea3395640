import type { Node } from '@babel/types'
import {
  type DirectiveNode,
  type ElementNode,
  ElementTypes,
  NodeTypes,
  type SimpleExpressionNode,
  type TemplateChildNode,
} from '@vue/compiler-dom'
import type MagicString from 'magic-string'
import type { DirectiveNames } from '../directive-names'
import { innerNames, ownNames, parseScript, parseTemplateExpression } from '../scope'
import { isDirective, isElement, type Sfc } from '../sfc'
import { ownDirectives } from '../transform/own-directives'
import type { Lookup } from './lookup'
import { hasOwnCan } from './own-can'
import { findPaths, type Place } from './paths'
import { checkForm, checkProps } from './questions'
import { replacePaths } from './replace-paths'
import { scanScript, type Spelling } from './scan-script'
import { DYNAMIC, named, type Value, valueOf } from './value'

/** What any path starts with. It also finds text that is none. */
export const PATH_START = /(?<![\w$-])can\s*(\??\.|\[)/

function parse({ content }: SimpleExpressionNode, directive: DirectiveNode | undefined): Node | undefined {
  const source = (directive?.forParseResult?.source as SimpleExpressionNode | undefined)?.content
  const code = source ? source.padStart(content.lastIndexOf(source) + source.length) : content
  // A handler may be statements.
  return (
    parseTemplateExpression(code) ??
    (directive?.name === 'on' ? parseScript({ code, lang: 'ts' }) : undefined)
  )
}

function argOf({ arg }: DirectiveNode): Value | undefined {
  if (!arg) return undefined
  const { isStatic, content, loc } = arg as SimpleExpressionNode
  return isStatic ? named(content, loc.start.offset) : DYNAMIC
}

/** No `can` exists at run time, so a path that cannot be replaced would throw there. */
function rejectPaths(lookup: Lookup, { text, offset, why }: NonNullable<Sfc['unreadable']>): void {
  for (const { 1: path, index } of text.matchAll(/(?<![\w$.-])can\.([\w$.]+)/g)) {
    const name = lookup.permission(path!)
    if (name)
      lookup.fault(
        offset + index,
        `can.${path} cannot be replaced in this template: ${why}`,
        `Write '${name}'.`,
      )
  }
}

/** Checks the names in a template, and replaces its paths in `output`. */
export function scanTemplate(
  lookup: Lookup,
  spelling: Spelling,
  { kinds }: DirectiveNames,
  sfc: Sfc,
  output: MagicString,
): void {
  const isOwn = ownDirectives(sfc.scripts)
  let ownCan: boolean | undefined
  const hasPaths = (text: string, locals: () => string[]): boolean =>
    !!lookup.catalogue.permissions &&
    PATH_START.test(text) &&
    !locals().includes('can') &&
    !(ownCan ??= hasOwnCan(sfc.scripts))

  function read(
    expression: SimpleExpressionNode,
    place: Place,
    locals: () => string[],
    directive?: DirectiveNode,
  ): Value {
    const { content, loc } = expression
    const mayHavePaths = hasPaths(content, locals)
    const root =
      (mayHavePaths || place === 'question' || content.includes(spelling.helper)) &&
      parse(expression, directive)
    if (!root) return DYNAMIC

    const paths = mayHavePaths ? findPaths(lookup, spelling.helper, root, loc.start.offset, place) : []
    // As the whole value of `v-can`, a name with a space would be read as a verb and a subject.
    const isSentence = !!directive && !directive.arg && kinds.get(directive.name) === 'can'
    const inList = isSentence && paths.some(({ node, name }) => node === root && /\s/.test(name))
    if (paths.length) {
      const delimiter = directive && output.original.slice(loc.end.offset, directive.loc.end.offset).trim()
      replacePaths(output, expression, paths, delimiter, inList)
    }
    // What follows then reads the paths as the literals that they have become.
    for (const { node, name } of paths) Object.assign(node, { type: 'StringLiteral', value: name })
    scanScript(lookup, spelling, root, loc.start.offset)
    return inList ? DYNAMIC : valueOf(root, loc.start.offset)
  }

  function scanElement(element: ElementNode, locals: () => string[]): void {
    // Under `v-pre`, nothing is a component.
    const isAccess = element.tagType === ElementTypes.COMPONENT && /^(VAccess|v-access)$/.test(element.tag)
    const props = new Map<string, Value>()
    let open = false
    for (const prop of element.props) {
      if (!isDirective(prop)) {
        if (isAccess && prop.value)
          props.set(prop.name, named(prop.value.content, prop.value.loc.start.offset))
      } else if (prop.name !== 'slot') {
        const kind = kinds.has(prop.name) && !isOwn(prop.name) ? kinds.get(prop.name) : undefined
        const arg = argOf(prop)
        const isProp = isAccess && prop.name === 'bind'
        const isTest = ['if', 'else-if', 'show'].includes(prop.name)
        const place = kind || isProp ? 'question' : isTest ? 'condition' : 'other'
        const value = prop.exp && read(prop.exp as SimpleExpressionNode, place, locals, prop)
        const modifiers = prop.modifiers.map(({ content }) => content)
        if (kind) checkForm(lookup, kind, { arg, value, modifiers, scoped: true })
        else if (isProp && arg?.kind === 'name') props.set(arg.text, value ?? DYNAMIC)
        else open ||= isProp
      }
    }
    if (isAccess) checkProps(lookup, props, open)
  }

  function visit(nodes: TemplateChildNode[], ancestors: ElementNode[]): void {
    const locals = (): string[] => ancestors.flatMap(innerNames)
    for (const node of nodes) {
      if (node.type === NodeTypes.INTERPOLATION) read(node.content as SimpleExpressionNode, 'other', locals)
      if (!isElement(node)) continue
      scanElement(node, () => [...locals(), ...ownNames(node)])
      visit(node.children, [...ancestors, node])
    }
  }

  if (sfc.unreadable && hasPaths(sfc.unreadable.text, () => [])) rejectPaths(lookup, sfc.unreadable)
  visit(sfc.nodes ?? [], [])
}
