import { type DirectiveNode, type ElementNode, NodeTypes, type TemplateChildNode } from '@vue/compiler-dom'
import { CANNOT } from '../directive-names'
import { loopNames } from '../scope'
import { directiveOf, isDirective, isElement } from '../sfc'
import { type Check, written } from './check'
import { branchOf, type Plan } from './element'

export type Fail = (node: { loc: ElementNode['loc'] }, cause: string, fix: string) => never

interface Earlier {
  element: ElementNode
  checks: Check[]
  /** It has been given a `v-if` that it did not have. */
  gainedIf: boolean
}

const isBlank = (node: TemplateChildNode): boolean =>
  node.type === NodeTypes.COMMENT || (node.type === NodeTypes.TEXT && !node.content.trim())

/** The condition for a `v-cannot`, which is the `.not` twin of the element before it. */
function cannotCondition(
  element: ElementNode,
  cannot: DirectiveNode,
  earlier: Earlier | undefined,
  fail: Fail,
): string {
  if (cannot.exp || cannot.arg || cannot.modifiers.length) {
    fail(
      cannot,
      'v-cannot has a value, an argument or a modifier',
      'Remove it, or write v-can.not with the whole check.',
    )
  }
  const isDoubled = element.props.filter((prop) => isDirective(prop) && prop.name === CANNOT).length > 1
  if (isDoubled || (earlier && !earlier.checks.length && directiveOf(earlier.element, CANNOT))) {
    fail(cannot, 'One v-can has two v-cannot', 'Wrap their elements in one <template v-cannot>.')
  }
  if (!earlier?.checks.length) {
    fail(
      cannot,
      'v-cannot does not follow a v-can',
      'Put it on the element right after one, or write v-can.not.',
    )
  }
  const conditions = earlier.checks.map((check) => check.condition(true))
  const words = conditions.join().split(/[^\w$]+/)
  const looped = loopNames(earlier.element).find((name) => words.includes(name))
  if (looped) {
    fail(
      cannot,
      `v-cannot follows a check that uses the loop variable "${looped}"`,
      'Move the v-for to a <template> around both.',
    )
  }
  return conditions.length > 1 ? `(${conditions.join(' || ')})` : conditions[0]!
}

/** Plans the rewriting of one list of siblings, so that the app's own `v-if` chains keep their meaning. */
export function planSiblings(
  nodes: TemplateChildNode[],
  checksOf: (element: ElementNode) => Check[],
  fail: Fail,
): Plan[] {
  const plans: Plan[] = []
  let earlier: Earlier | undefined
  /** For each guarded branch so far in this chain: that the app's own condition did not choose it. */
  let passedOver: string[] = []

  for (const element of nodes) {
    if (!isElement(element)) {
      if (!isBlank(element)) earlier = undefined
      continue
    }
    const checks = checksOf(element)
    const hiding = checks.filter(({ hides }) => hides)
    const given = branchOf(element)
    const cannot = directiveOf(element, CANNOT)
    const removed = [...hiding.map(({ node }) => node), ...(cannot ? [cannot] : [])]
    const guard = hiding.map((check) => check.condition())
    if (cannot) guard.unshift(cannotCondition(element, cannot, earlier, fail))

    const continues = !!given && given.name !== 'if'
    if (continues && earlier?.gainedIf) {
      fail(
        given,
        `v-${given.name} follows an element with no v-if`,
        'To show it on a refusal, write v-cannot.',
      )
    }
    if (given && given.name !== 'else' && !given.exp && guard.length) {
      fail(given, `v-${given.name} has no condition`, 'Give it one.')
    }
    if (!continues) passedOver = []
    const condition = given?.exp ? [`(${written(given.exp)})`] : []

    if (guard.length || passedOver.length) {
      // As one chain, the pair may be a transition's only child, or a component's root.
      const pairs =
        cannot &&
        !given &&
        earlier?.gainedIf &&
        ![element, earlier.element].some((each) => directiveOf(each, 'for'))
      plans.push({
        element,
        removed,
        guard,
        branch: continues || pairs ? 'else-if' : 'if',
        own: [...passedOver, ...condition],
      })
    }
    if (guard.length) passedOver = [...passedOver, ...condition.map((each) => `!${each}`)]
    earlier = { element, checks, gainedIf: guard.length > 0 && !given }
  }
  return plans
}
