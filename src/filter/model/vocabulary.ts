import { searchIn, type Vector, weighByRarity } from './features.js'
import type { Row } from './fit.js'
import type { Label } from './metrics.js'

/** Above 1, rare features count for more than in plain TF-IDF. */
const RARITY_POWER = 1.5

/** Every feature of the training texts. A feature's position here is its column. */
export interface Vocabulary {
  ids: Uint32Array
  columnOf(id: number): number
  /** The number of texts that have each feature. */
  frequencies: Uint32Array
  rarities: Float32Array
  /**
   * Equal to the rarity of a feature found in one text, because that is how unseen features look in cross-validation.
   */
  unknownRarity: number
}

export function buildVocabulary(vectors: Vector[]): Vocabulary {
  const all = new Uint32Array(vectors.reduce((sum, { ids }) => sum + ids.length, 0))
  let filled = 0
  for (const { ids } of vectors) {
    all.set(ids, filled)
    filled += ids.length
  }
  all.sort()
  const counts: number[] = []
  for (let start = 0, end = 0; start < all.length; start = end) {
    while (end < all.length && all[end] === all[start]) end++
    all[counts.length] = all[start] ?? 0
    counts.push(end - start)
  }
  const rarity = (frequency: number) => (1 + Math.log((vectors.length + 1) / (frequency + 1))) ** RARITY_POWER
  const ids = all.slice(0, counts.length)
  return {
    ids,
    columnOf: searchIn(ids),
    frequencies: new Uint32Array(counts),
    rarities: new Float32Array(counts.map(rarity)),
    unknownRarity: rarity(1),
  }
}

/** Reuses and overwrites the vector's arrays, because they are most of the memory that training needs. */
export function intoRow(vector: Vector, label: Label, { columnOf, rarities }: Vocabulary): Row {
  const columns = vector.ids.map(columnOf)
  weighByRarity(
    vector,
    vector.values.map((_, position) => rarities[columns[position] ?? 0] ?? 0),
  )
  vector.ids.set(columns)
  return { columns: vector.ids, values: vector.values, label }
}
