import type { SimpleExpressionNode } from '@vue/compiler-dom'
import MagicString from 'magic-string'
import type { Path } from './paths'

// Escapes mean the same to either Vue, in an attribute and in an interpolation, which entities do not.
const escape = (name: string): string =>
  name.replace(/[^\w .:/*-]/g, (character) => `\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}`)

/**
 * Writes each path's name in its place. `delimiter` is the attribute's quote, `''` if it has none,
 * and `undefined` in an interpolation. With `inList`, a name is written as a list of one.
 */
export function replacePaths(
  output: MagicString,
  { content, loc }: SimpleExpressionNode,
  paths: Path[],
  delimiter: string | undefined,
  inList: boolean,
): void {
  // The parser's positions are those of the decoded text.
  const hasEntities = content !== loc.source
  const [target, offset] = hasEntities ? [new MagicString(content), 0] : [output, loc.start.offset]
  const quote = delimiter === "'" ? '"' : "'"
  for (const { node, name } of paths) {
    const literal = quote + escape(name) + quote
    // The lines that follow keep their numbers, for the errors of the next transform.
    const lineEnds = content.slice(node.start!, node.end!).replace(/[^\r\n]/g, '')
    target.update(offset + node.start!, offset + node.end!, (inList ? `[${literal}]` : literal) + lineEnds)
  }
  if (hasEntities) {
    const encoded = target.toString().replace(/&/g, '&amp;').replace(/</g, '&lt;')
    const mark = delimiter === "'" ? "'" : '"'
    output.update(
      loc.start.offset,
      loc.end.offset,
      encoded.replaceAll(mark, mark === '"' ? '&quot;' : '&#39;'),
    )
  }
  if (delimiter === '') output.appendLeft(loc.start.offset, '"').appendLeft(loc.end.offset, '"')
}
