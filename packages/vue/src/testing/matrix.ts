import type { Acl, UserAcl } from '@vcan/core'
import type { Asked } from '@vcan/core/internal'

/** On one line, with nothing that Markdown or HTML would act on. */
const asText = (label: string): string =>
  label
    .replace(/\s*[\r\n]\s*/g, ' ')
    .replace(/[\\|`*_~[\]]/g, '\\$&')
    .replace(/&/g, '&amp;')
    .replace(/</g, '&lt;')
    .replace(/>/g, '&gt;')

function answer({ can }: UserAcl, isGuest: boolean, asked: Readonly<Asked>): string {
  try {
    return can(...(asked as Asked)) ? 'yes' : 'no'
  } catch (error) {
    // As in a template, `user.id` on a guest is an ordinary refusal.
    if (isGuest && error instanceof TypeError) return 'no'
    throw error
  }
}

/**
 * A Markdown table of `yes` and `no`, with a row for each question and a column for each user. Keep it as a
 * snapshot, and a change in access shows up in review. Cells are not padded, so a change touches one line.
 *
 * @example
 * expect(accessMatrix(acl, { admin, guest: null }, { 'Edit a post': ['edit', post] })).toMatchSnapshot()
 */
export function accessMatrix<U>(
  acl: Acl<U>,
  users: Readonly<Record<string, U | null | undefined>>,
  questions: Readonly<Record<string, Readonly<Asked>>>,
): string {
  const columns = Object.values(users).map((user) => ({ bound: acl.for(user), isGuest: user == null }))
  const rows = Object.entries(questions).map(([label, asked]) => {
    if (!Array.isArray(asked)) {
      throw new TypeError(
        `[vcan] The question ${JSON.stringify(label)} is no list, in accessMatrix(). Give one such as ['edit', post].`,
      )
    }
    return [asText(label), ...columns.map(({ bound, isGuest }) => answer(bound, isGuest, asked as Asked))]
  })
  const head = ['Question', ...Object.keys(users).map(asText)]
  return [head, head.map(() => '---'), ...rows].map((cells) => `| ${cells.join(' | ')} |`).join('\n')
}
