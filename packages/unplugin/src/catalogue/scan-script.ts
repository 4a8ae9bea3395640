import type { JSXOpeningElement, Node } from '@babel/types'
import type { Lookup } from './lookup'
import { checkCall, checkForm, checkNames, checkProps } from './questions'
import { isCall, isMember, nameOf, unwrap, walk } from './syntax-tree'
import { type Value, valueOf } from './value'

/** The names by which an app asks, after the `directive` and `aliases` options. */
export interface Spelling {
  helper: string
  /** The keys of route meta that behave as `can`. */
  canKeys: string[]
}

const LISTS = ['strict', 'access', 'weak', 'optionalAccess']
export const META_KEYS = ['role', 'roles', 'ability', ...LISTS]

function checkMeta(lookup: Lookup, { canKeys }: Spelling, given: Node | undefined, offset: number): void {
  const meta = given && unwrap(given)
  for (const property of meta?.type === 'ObjectExpression' ? meta.properties : []) {
    if (property.type !== 'ObjectProperty') continue
    const key = nameOf(property) ?? ''
    const value = valueOf(property.value, offset)
    if (key === 'role') checkForm(lookup, 'role', { value })
    else if (canKeys.includes(key)) checkForm(lookup, 'can', { value })
    else if (key === 'roles' || key === 'ability') checkNames(lookup, value, key === 'roles')
    else if (LISTS.includes(key) && value.kind !== 'name') checkNames(lookup, value)
  }
}

/** A path from `can` here would fail only when the page is opened. */
function rejectPaths(lookup: Lookup, call: Node, offset: number): void {
  walk(call, (node) => {
    const isPath = isMember(node) && node.object.type === 'Identifier' && node.object.name === 'can'
    if (isPath && lookup.isSubject(nameOf(node) ?? '')) {
      lookup.fault(
        offset + node.start!,
        'A path from can works only in a template',
        'Write the name as a string.',
      )
    }
  })
}

// Tables, loggers and data clients have a `meta` too.
const isRoute = (node: Node | undefined): boolean =>
  node?.type === 'ObjectExpression' &&
  node.properties.some((each) => ['path', 'component'].includes(nameOf(each) ?? ''))

function checkJsx(lookup: Lookup, { attributes }: JSXOpeningElement, offset: number): void {
  const props = new Map<string, Value>()
  for (const each of attributes) {
    if (each.type !== 'JSXAttribute' || each.name.type !== 'JSXIdentifier') continue
    const node = each.value?.type === 'JSXExpressionContainer' ? each.value.expression : each.value
    props.set(each.name.name, valueOf(node, offset))
  }
  checkProps(lookup, props, props.size < attributes.length)
}

/** The method of the helper that a node calls: `''` for the helper itself, and `undefined` for any other node. */
export function helperMethod(node: Node, helper: string): string | undefined {
  if (!isCall(node)) return undefined
  const callee = unwrap(node.callee)
  const name = nameOf(callee) ?? ''
  if (name === helper) return ''
  const isMethod = isMember(callee) && ['not', 'some', 'every'].includes(name)
  return isMethod && nameOf(unwrap(callee.object)) === helper ? name : undefined
}

/** Checks the helper's calls, route meta and JSX in a script or a template's expression, which starts at `offset`. */
export function scanScript(lookup: Lookup, spelling: Spelling, root: Node, offset: number): void {
  walk(root, (node, ancestors) => {
    if (isCall(node)) {
      const method = helperMethod(node, spelling.helper)
      if (method !== undefined)
        checkCall(
          lookup,
          method,
          node.arguments.map((each) => valueOf(each, offset)),
        )
      else if (nameOf(node.callee) === 'definePageMeta') {
        rejectPaths(lookup, node, offset)
        checkMeta(lookup, spelling, node.arguments[0], offset)
      }
    } else if (node.type === 'ObjectProperty') {
      if (nameOf(node) === 'meta' && isRoute(ancestors.at(-1)))
        checkMeta(lookup, spelling, node.value, offset)
    } else if (node.type === 'JSXOpeningElement') {
      if (node.name.type === 'JSXIdentifier' && node.name.name === 'VAccess') checkJsx(lookup, node, offset)
    }
  })
}
