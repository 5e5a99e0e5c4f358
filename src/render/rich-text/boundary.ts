const LOOKAHEAD = 32
/** The kinds of break, best first. One is used only if the text before it fills this share of the limit. */
const BREAKS = [
  { pattern: /(?=\n\n)/g, share: 0.7 },
  // Not after an initial or a short abbreviation, nor before a small letter.
  {
    pattern: /(?=\n)|(?<=(?<!(?:^|[\s.])(?:\p{L}|\p{Lu}\p{Ll}|\d\d?))[.!?…]["'»”’)]?)(?= \P{Ll})|(?<=[。！？])/gu,
    share: 0.5,
  },
  { pattern: /(?=[ \n])/g, share: 0.1 },
]

let graphemes: Intl.Segmenter | undefined

/** Where to end a text that may be at most `limit` long: after a paragraph, else a sentence, a word or a character. */
export function boundary(text: string, limit: number): number {
  if (text.length <= limit) return text.length
  const window = text.slice(0, limit + LOOKAHEAD)
  for (const { pattern, share } of BREAKS) {
    const found = [...window.matchAll(pattern)].findLast(({ index }) => index <= limit)
    if (found && found.index > limit * share) return found.index
  }
  return characterBoundary(window, limit)
}

/** The last place up to `limit` that is not inside an emoji or an accented letter. */
export function characterBoundary(text: string, limit: number): number {
  if (text.length <= limit) return text.length
  if (limit <= 0) return 0
  graphemes ??= new Intl.Segmenter('en')
  const start = graphemes.segment(text.slice(0, limit + LOOKAHEAD)).containing(limit)?.index ?? limit
  if (limit - start < LOOKAHEAD) return start
  // A letter with a very long run of combining marks is cut anyway, but not inside a surrogate pair.
  return text.slice(0, limit).isWellFormed() ? limit : limit - 1
}
