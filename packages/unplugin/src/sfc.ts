import {
  type AttributeNode,
  type CompilerError,
  type DirectiveNode,
  type ElementNode,
  NodeTypes,
  parse,
  type TemplateChildNode,
  type TextNode,
} from '@vue/compiler-dom'

export interface Script {
  code: string
  /** Where the code starts in the file. */
  offset: number
  lang: string | undefined
  setup: boolean
}

export interface Sfc {
  /** The template's top-level nodes. Absent when there is no template that Vue's parser can read. */
  nodes?: TemplateChildNode[]
  /** A template that cannot be read: its text, where that starts, and why. */
  unreadable?: { text: string; offset: number; why: string }
  /** Vue 2's `<template functional>`. */
  functional?: boolean
  scripts: Script[]
}

export const isElement = (node: TemplateChildNode): node is ElementNode => node.type === NodeTypes.ELEMENT

export const isDirective = (prop: AttributeNode | DirectiveNode): prop is DirectiveNode =>
  prop.type === NodeTypes.DIRECTIVE

export const attributeOf = ({ props }: ElementNode, name: string): AttributeNode | undefined =>
  props.find((prop): prop is AttributeNode => !isDirective(prop) && prop.name === name)

export const directiveOf = ({ props }: ElementNode, ...names: string[]): DirectiveNode | undefined =>
  props.find((prop): prop is DirectiveNode => isDirective(prop) && names.includes(prop.name))

function parseMarkup(
  code: string,
  parseMode: 'sfc' | 'html',
): [TemplateChildNode[], CompilerError | undefined] {
  let first: CompilerError | undefined
  // Vue 3's parser reads Vue 2's templates too, as long as it leaves their expressions alone.
  const { children } = parse(code, {
    parseMode,
    prefixIdentifiers: false,
    onError: (error) => (first ??= error),
  })
  return [children, first]
}

const notHtml = (lang: string): string => `it is written in ${lang}, not HTML`
const malformed = ({ message, loc }: CompilerError): string =>
  `Vue's parser stops at line ${loc?.start.line} (${message})`

/** Reads a single-file component. */
export function parseSfc(code: string): Sfc {
  const [nodes, error] = parseMarkup(code, 'sfc')
  const blocks = nodes.filter(isElement)
  const scripts = blocks
    .filter(({ tag, children }) => tag === 'script' && children.length)
    .map((block) => {
      const { loc } = block.children[0] as TextNode
      const lang = attributeOf(block, 'lang')?.value?.content
      return { code: loc.source, offset: loc.start.offset, lang, setup: !!attributeOf(block, 'setup') }
    })
  const template = blocks.find(({ tag }) => tag === 'template')
  if (!template) return { scripts }
  const lang = attributeOf(template, 'lang')?.value?.content || 'html'
  const why = lang === 'html' ? error && malformed(error) : notHtml(lang)
  const { offset } = template.loc.start
  if (why)
    return {
      scripts,
      unreadable: { text: code.slice(offset, error ? undefined : template.loc.end.offset), offset, why },
    }
  return { scripts, nodes: template.children, functional: !!attributeOf(template, 'functional') }
}

/** Reads a template that is a file of its own, as `<template src>` names. */
export function parseTemplateFile(code: string, lang: string): Sfc {
  const [nodes, error] = lang === 'html' ? parseMarkup(code, 'html') : []
  const why = nodes ? error && malformed(error) : notHtml(lang)
  return why ? { scripts: [], unreadable: { text: code, offset: 0, why } } : { scripts: [], nodes }
}
