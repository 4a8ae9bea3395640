import type { AttributeNode, DirectiveNode, ElementNode, SimpleExpressionNode } from '@vue/compiler-dom'
import type MagicString from 'magic-string'
import { attributeOf, directiveOf, isDirective } from '../sfc'
import { written } from './check'

type Prop = AttributeNode | DirectiveNode

/** What is to become of one element. */
export interface Plan {
  element: ElementNode
  /** Our directives that go. The first one's place takes the condition, so that source maps lead there. */
  removed: DirectiveNode[]
  /** What our directives ask for. */
  guard: string[]
  /** The element's own place in a `v-if` chain. */
  branch: 'if' | 'else-if'
  /** What must hold for the app's own chain to reach this element. */
  own: string[]
}

export const branchOf = (element: ElementNode): DirectiveNode | undefined =>
  directiveOf(element, 'if', 'else-if', 'else')

const keyOf = (element: ElementNode): Prop | undefined =>
  attributeOf(element, 'key') ??
  element.props.find(
    (prop) =>
      isDirective(prop) &&
      prop.name === 'bind' &&
      (prop.arg as SimpleExpressionNode | undefined)?.content === 'key',
  )

const attribute = (name: string, conditions: string[]): string => `v-${name}="${conditions.join(' && ')}"`

/** Where line ends mean nothing: not beside a comment, or in a template literal. */
const onOneLine = (code: string): string => (/\/\/|`/.test(code) ? code : code.replace(/\r?\n/g, ' '))

/** Writes the plan into the file. `isVue2` is asked only where the two Vues differ. */
export function rewrite(
  output: MagicString,
  { element, removed, guard, branch, own }: Plan,
  isVue2: () => boolean,
): void {
  // Every line keeps its number, since some loaders drop the source map that comes before theirs.
  function replace({ loc }: Prop, text: string): void {
    const flat = onOneLine(text)
    const lineEnds = (loc.source.match(/\r?\n/g) ?? []).slice(flat.split('\n').length - 1)
    output.overwrite(loc.start.offset, loc.end.offset, flat + lineEnds.join(''))
  }
  const given = branchOf(element)
  const loop = directiveOf(element, 'for')
  const [place, ...others] = [...removed, ...(given ? [given] : [])]
  for (const prop of others) replace(prop, '')

  // A check may use its own element's loop variable. Vue 2 puts `v-if`, but not `v-else-if`, inside the loop.
  if (!loop || !guard.length || (isVue2() && branch === 'if')) {
    replace(place!, attribute(branch, [...own, ...guard]))
    return
  }

  replace(place!, attribute('if', guard))
  const outer = given ? [own.length ? attribute(branch, own) : 'v-else'] : []
  if (!isVue2()) {
    // The key stays on the element too, where tabs and other components that flatten their slots look for it.
    const key = keyOf(element)
    if (key) outer.push(key.loc.source)
    for (const prop of [loop, directiveOf(element, 'once')]) {
      if (!prop) continue
      outer.push(prop.loc.source)
      replace(prop, '')
    }
    // `v-memo` works only beside its `v-for`, and there it must not keep a stale answer.
    const memo = directiveOf(element, 'memo')
    if (memo?.exp) {
      outer.push(`v-memo="[...(${written(memo.exp)}), ${guard.join(', ')}]"`)
      replace(memo, '')
    }
  }
  output.prependRight(element.loc.start.offset, onOneLine(`<template ${outer.join(' ')}>`))
  output.appendLeft(element.loc.end.offset, '</template>')
}
