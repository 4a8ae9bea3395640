import { normalize } from './catalogue'

/** The edits that turn one text into the other. Swapping two neighbours is one edit. */
function distance(a: string, b: string): number {
  let older: number[] = []
  let last = Array.from({ length: b.length + 1 }, (_, index) => index)
  for (let i = 1; i <= a.length; i++) {
    const row = [i]
    for (let j = 1; j <= b.length; j++) {
      const swapped = a[i - 1] === b[j - 2] && a[i - 2] === b[j - 1] && i > 1 ? older[j - 2]! + 1 : Infinity
      row[j] = Math.min(last[j]! + 1, row[j - 1]! + 1, last[j - 1]! + Number(a[i - 1] !== b[j - 1]), swapped)
    }
    ;[older, last] = [last, row]
  }
  return last[b.length]!
}

/** The first of the known names that are most like this one. */
export function nearest(name: string, known: string[]): string | undefined {
  const normal = normalize(name)
  const distances = known.map((each) => distance(normal, normalize(each)))
  return known[distances.indexOf(distances.reduce((a, b) => Math.min(a, b), Infinity))]
}
