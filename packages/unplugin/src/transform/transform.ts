import { createRequire } from 'node:module'
import { resolve } from 'node:path'
import type { ElementNode, TemplateChildNode } from '@vue/compiler-dom'
import MagicString from 'magic-string'
import { buildError, type SourceFile } from '../build-error'
import { CANNOT, type DirectiveNames } from '../directive-names'
import { innerNames, ownNames, setupNames } from '../scope'
import { directiveOf, isDirective, isElement, type Sfc } from '../sfc'
import { type Check, checkOf } from './check'
import { rewrite } from './element'
import { ownDirectives } from './own-directives'
import { type Fail, planSiblings } from './siblings'

function majorVersionFor(source: SourceFile): number {
  try {
    return parseInt((createRequire(resolve(source.file))('vue/package.json') as { version: string }).version)
  } catch {
    throw buildError(source, 0, "Vue's version cannot be found", 'Set the vue option to 2 or 3.')
  }
}

/** The run-time directive serves a template that cannot be read, unless it holds what only we can do. */
function rejectIfNeeded(
  source: SourceFile,
  { text, offset, why }: NonNullable<Sfc['unreadable']>,
  names: DirectiveNames,
): void {
  let at = offset
  for (const line of text.split('\n')) {
    const guardsNoElement = /^\s*<?(template|slot)\b/.test(line) && names.mayBeIn(line)
    if (line.includes(`v-${CANNOT}`) || guardsNoElement) {
      const what = guardsNoElement ? 'A guarded template or slot' : `v-${CANNOT}`
      throw buildError(
        source,
        at,
        `${what} needs the transform, which cannot read this template: ${why}`,
        'Write it in HTML, or use v-can.not or <VAccess>.',
      )
    }
    at += line.length + 1
  }
}

/** Rewrites the hiding directives of one file into `v-if`. Gives `undefined` when nothing changes. */
export function transformTemplate(
  source: SourceFile,
  sfc: Sfc,
  names: DirectiveNames,
  vue?: number,
): MagicString | undefined {
  if (sfc.unreadable) rejectIfNeeded(source, sfc.unreadable, names)
  if (!sfc.nodes) return undefined

  const output = new MagicString(source.code)
  const helper = sfc.functional ? 'parent.$vcan' : '$vcan'
  const isOwn = ownDirectives(sfc.scripts)
  const isVue2 = (): boolean => (vue ??= majorVersionFor(source)) === 2
  const fail: Fail = ({ loc }, cause, fix) => {
    throw buildError(source, loc.start.offset, cause, fix)
  }
  let setup: Set<string> | undefined

  function visit(nodes: TemplateChildNode[], ancestors: ElementNode[]): void {
    function checksOf(element: ElementNode): Check[] {
      const isLocal = (name: string): boolean =>
        [...ownNames(element), ...ancestors.flatMap(innerNames)].includes(name) ||
        (setup ??= setupNames(sfc.scripts)).has(name)
      const checks = element.props.filter(isDirective).flatMap((node) => {
        const kind = names.kinds.get(node.name)
        return kind && !isOwn(node.name) ? [checkOf(node, kind, helper, isLocal)] : []
      })
      for (const { node, hides, value } of checks) {
        const isNoElement = element.tag === 'template' || element.tag === 'slot'
        if (!hides && isNoElement)
          fail(
            node,
            `<${element.tag}> is no element, and cannot be disabled`,
            'Move the directive to the controls in it.',
          )
        if (isNoElement && directiveOf(element, 'slot') && directiveOf(element, 'for') && !isVue2()) {
          fail(node, 'A slot with v-for cannot be guarded', 'Move the directive inside the slot.')
        }
        if (!hides && value)
          output.overwrite(node.loc.start.offset, node.loc.end.offset, `${node.rawName}="${value}"`)
      }
      return checks
    }
    for (const plan of planSiblings(nodes, checksOf, fail)) rewrite(output, plan, isVue2)
    for (const element of nodes)
      if (isElement(element) && element.children.length) visit(element.children, [...ancestors, element])
  }

  visit(sfc.nodes, [])
  return output.hasChanged() ? output : undefined
}
