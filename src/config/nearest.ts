import { distance } from 'fastest-levenshtein'

/** The known word that `word` is most likely a typo of, if any is close. */
export function nearest(word: string, known: readonly string[]): string | undefined {
  const plain = (text: string) => text.toLowerCase().replace(/[-_\s]/g, '')
  const typed = plain(word.slice(0, 100))
  const letters = (text: string) => [...text].sort().join('')
  const cost = (candidate: string) => {
    // Two swapped letters count as one edit, not two.
    const edits = distance(typed, candidate) * (letters(typed) === letters(candidate) ? 0.5 : 1)
    if (edits <= Math.max(2, candidate.length / 3) && edits < typed.length) return edits
    const isPart = typed.length >= 3 && (candidate.includes(typed) || typed.includes(candidate))
    return isPart ? 10 + edits : Infinity
  }
  const costs = known.map((candidate) => cost(plain(candidate)))
  const least = Math.min(...costs)
  return least === Infinity ? undefined : known[costs.indexOf(least)]
}

/** A sentence that offers the nearest known word, or else all of them. */
export function suggestion(word: string, known: readonly string[]): string {
  const near = nearest(word, known)
  return near ? `Did you mean "${near}"?` : `Use one of: ${known.join(', ')}.`
}
