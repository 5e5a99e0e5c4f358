import { type Token, UNSPACED } from './tokens.js'

const MAX_WORDS = 5
/** A word that weighs less than this share of the heaviest is noise. */
const MIN_SHARE = 0.2
/** Bounded, since Intl.Segmenter takes quadratic time. */
const UNSPACED_RUN = new RegExp(`${UNSPACED}{1,500}`, 'gu')
const WORD_OR_SYMBOL = /[\p{L}\p{N}\p{So}\p{Sc}%]/u

export interface WeighedWord {
  word: string
  weight: number
}

let segmenter: Intl.Segmenter | undefined

/** Words in the order of the text. Where a token is one character of a longer word, the word is put together again. */
export function weighWords(readable: string, tokens: Token[], weights: Float64Array): WeighedWord[] {
  const insideWord = new Set<number>()
  for (const run of readable.matchAll(UNSPACED_RUN)) {
    segmenter ??= new Intl.Segmenter('en', { granularity: 'word' })
    for (const { segment, index } of segmenter.segment(run[0])) {
      for (let offset = 1; offset < segment.length; offset++) insideWord.add(run.index + index + offset)
    }
  }
  const words: WeighedWord[] = []
  tokens.forEach(({ written, start }, index) => {
    const weight = weights[index] ?? 0
    const unfinished = insideWord.has(start) ? words.pop() : undefined
    words.push({ word: (unfinished?.word ?? '') + written, weight: (unfinished?.weight ?? 0) + weight })
  })
  return words
}

/** Heaviest first. A repeated word counts once, with all its weight. */
export function heaviestWords(words: WeighedWord[]): string[] {
  const totals = new Map<string, WeighedWord>()
  for (const { word, weight } of words) {
    if (!WORD_OR_SYMBOL.test(word)) continue
    const earlier = totals.get(word.toLowerCase())
    totals.set(word.toLowerCase(), { word: earlier?.word ?? word, weight: weight + (earlier?.weight ?? 0) })
  }
  const ranked = [...totals.values()].filter(({ weight }) => weight > 0).sort((a, b) => b.weight - a.weight)
  const floor = MIN_SHARE * (ranked[0]?.weight ?? 0)
  return ranked
    .filter(({ weight }) => weight >= floor)
    .slice(0, MAX_WORDS)
    .map(({ word }) => word)
}
