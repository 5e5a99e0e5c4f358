// Saved models depend on every detail of this file and of tokens.ts. A change here needs a new model version.
import type { Token } from './tokens.js'

/** A feature's id is its group in the top two bits and a hash of its text in the rest. */
const GROUP = { word: 0, wordPair: 1, characters: 2, shapes: 3 } as const
const GROUP_SHIFT = 30
/** The Euclidean length that each group is scaled to. Otherwise the many character n-grams would outweigh the words. */
const GROUP_LENGTHS = [1, 0.9, 1.2, 0.5]
const CHARACTER_GRAMS = { shortest: 2, longest: 5 }
const LONGEST_SHAPE_GRAM = 3

const FNV_OFFSET = 0x811c9dc5
const FNV_PRIME = 0x01000193
const SPACE = 0x20

/** Called for each occurrence of a feature, with the indexes of the first and last tokens that it covers. */
type Visit = (id: number, first: number, last: number) => void

/** The distinct features of a text in ascending order, and a number for each. */
export interface Vector {
  ids: Uint32Array
  values: Float32Array
}

/** How often each feature occurs. */
export function countFeatures(tokens: Token[]): Vector {
  // As signed integers, which V8 stores without boxing.
  const found: number[] = []
  const add = (id: number) => found.push(id | 0)
  visitWording(tokens, add)
  visitShapes(tokens, add)
  const ids = new Uint32Array(found).sort()
  const counts = new Float32Array(ids.length)
  let last = -1
  for (const id of ids) {
    if (id !== ids[last]) ids[++last] = id
    counts[last] = (counts[last] ?? 0) + 1
  }
  return { ids: ids.slice(0, last + 1), values: counts.slice(0, last + 1) }
}

/** Turns counts into TF-IDF values, in place. `rarities` are in the order of the vector. */
export function weighByRarity({ ids, values }: Vector, rarities: Float32Array): void {
  let end = 0
  GROUP_LENGTHS.forEach((length, group) => {
    const start = end
    let squares = 0
    for (; end < ids.length && (ids[end] ?? 0) >>> GROUP_SHIFT === group; end++) {
      const count = values[end] ?? 1
      const value = (count === 1 ? 1 : 1 + Math.log(count)) * (rarities[end] ?? 0)
      values[end] = value
      squares += value * value
    }
    const scale = length / Math.sqrt(squares)
    for (let position = start; position < end; position++) values[position] = (values[position] ?? 0) * scale
  })
}

/** Returns a search for an id's position among ascending ids, which gives -1 for an absent one. */
export function searchIn(ids: Uint32Array): (id: number) => number {
  // Hashes spread evenly, so their top bits lead to within a few places of the answer.
  const shift = Math.min(GROUP_SHIFT, Math.clz32(ids.length) + 1)
  const starts = new Uint32Array(2 ** (32 - shift)).fill(ids.length)
  for (let position = ids.length - 1; position >= 0; position--) starts[(ids[position] ?? 0) >>> shift] = position
  return (id) => {
    let position = starts[id >>> shift] ?? ids.length
    while (position < ids.length && (ids[position] ?? 0) < id) position++
    return position < ids.length && ids[position] === id ? position : -1
  }
}

/** The features that come from what the words are, rather than from how they look. */
export function visitWording(tokens: Token[], visit: Visit): void {
  let previous = hash('^')
  tokens.forEach(({ stem }, index) => {
    const word = hash(stem)
    visit(idOf(GROUP.word, word), index, index)
    visit(idOf(GROUP.wordPair, hash(stem, mix(previous, SPACE))), Math.max(0, index - 1), index)
    previous = word
  })
  visit(idOf(GROUP.wordPair, hash('$', mix(previous, SPACE))), tokens.length - 1, tokens.length - 1)
  visitCharacters(tokens, visit)
}

/** N-grams within each stretch between two spaces, the spaces included. */
function visitCharacters(tokens: Token[], visit: Visit): void {
  let codes = [SPACE]
  let owners = [0]
  tokens.forEach(({ folded, written, start }, index) => {
    for (let offset = 0; offset < folded.length; offset++) {
      codes.push(folded.charCodeAt(offset))
      owners.push(index)
    }
    if (tokens[index + 1]?.start === start + written.length) return
    codes.push(SPACE)
    owners.push(index)
    for (let from = 0; from < codes.length; from++) {
      let state = FNV_OFFSET
      for (let to = from; to < codes.length && to - from < CHARACTER_GRAMS.longest; to++) {
        state = mix(state, codes[to] ?? 0)
        if (to - from + 1 < CHARACTER_GRAMS.shortest) continue
        visit(idOf(GROUP.characters, state), owners[from] ?? 0, owners[to] ?? 0)
      }
    }
    codes = [SPACE]
    owners = [index + 1]
  })
}

function visitShapes(tokens: Token[], visit: (id: number) => void): void {
  const shapes = ['^', ...tokens.map(({ shape }) => shape), '$']
  for (let from = 0; from < shapes.length; from++) {
    let state = FNV_OFFSET
    for (let to = from; to < shapes.length && to - from < LONGEST_SHAPE_GRAM; to++) {
      state = mix(hash(shapes[to] ?? '', state), SPACE)
      visit(idOf(GROUP.shapes, state))
    }
  }
  visit(idOf(GROUP.shapes, hash(`length ${Math.round(2 * Math.log2(tokens.length + 1))}`)))
}

function mix(state: number, code: number): number {
  return Math.imul(state ^ code, FNV_PRIME)
}

function hash(text: string, from = FNV_OFFSET): number {
  let state = from
  for (let index = 0; index < text.length; index++) state = mix(state, text.charCodeAt(index))
  return state
}

function idOf(group: number, state: number): number {
  return ((group << GROUP_SHIFT) | (state & ((1 << GROUP_SHIFT) - 1))) >>> 0
}
