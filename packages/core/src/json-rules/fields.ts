/** From the positions that a field has been matched up to, in rising order, to those after one more part. */
type Step = (field: string, starts: number[]) => number[]

const text =
  (expected: string): Step =>
  (field, starts) =>
    starts.filter((at) => field.startsWith(expected, at)).map((at) => at + expected.length)

const stars =
  (crossesDots: boolean, mayBeEmpty: boolean): Step =>
  (field, starts) => {
    const ends: number[] = []
    let inside = false
    for (let at = 0, next = 0; at <= field.length; at++) {
      const startsHere = starts[next] === at
      if (startsHere) next++
      if (inside || (startsHere && mayBeEmpty)) ends.push(at)
      inside = (inside || startsHere) && (crossesDots || field[at] !== '.')
    }
    return ends
  }

export const isPattern = (field: string): boolean => field.includes('*')

/** Not a RegExp, which would backtrack without end on a pattern with many stars. */
function compilePattern(pattern: string): (field: string) => boolean {
  const steps: Step[] = []
  let required: number | undefined
  let read = 0
  for (const { 0: whole, 1: before, 2: run, 3: after, index } of pattern.matchAll(/(\.?)(\*+)(\.?)/g)) {
    steps.push(text(pattern.slice(read, index)))
    read = index + whole.length
    // A last wildcard may be absent, dot and all: 'address.*' covers 'address'.
    if (read === pattern.length) required = steps.length
    const mayBeEmpty = !pattern.startsWith('*') && !(before && after)
    steps.push(text(before!), stars(run!.length > 1, mayBeEmpty), text(after!))
  }
  steps.push(text(pattern.slice(read)))

  return (field) => {
    let ends = [0]
    for (let step = 0; step < steps.length && ends.length; step++) {
      if (step === required && ends.includes(field.length)) return true
      ends = steps[step]!(field, ends)
    }
    return ends.includes(field.length)
  }
}

/** Matches a field against names and patterns, in which `*` stops at a dot and `**` does not. */
export function compileFields(fields: readonly string[]): (field: string) => boolean {
  const names = new Set(fields.filter((field) => !isPattern(field)))
  const patterns = fields.filter(isPattern).map(compilePattern)
  return (field) => names.has(field) || patterns.some((matches) => matches(field))
}
