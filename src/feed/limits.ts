import { FeedError } from './error.js'

// A document that is past one of these limits is refused.
export const MAX_ITEMS = 20_000
export const MAX_DEPTH = 500
/** Characters that a document's own entities may add to it. */
export const MAX_EXPANSION = 1_000_000
const MAX_JSON_VALUES = 1_000_000
const MAX_PAGE_NODES = 400_000
const MAX_GROWTH = 10_000_000

// What is past one of these is cut or left out, and the document is read.
export const MAX_LINE = 10_000
export const MAX_BODY = 2_000_000
export const MAX_ADDRESS = 8000
export const MAX_MEDIA = 500
/** Of an address that links resolve against, and that is therefore copied into each of them. */
export const MAX_BASE = 1000
/** Tags and stretches of text in one entry, and again in each of its prose elements. */
export const MAX_TOKENS = 100_000
export const MAX_ATTRIBUTES = 1000

export function checkItemCount(count: number): void {
  if (count > MAX_ITEMS) throw new FeedError('limit', 'The document has more items than the limit of 20,000.')
}

export function checkDepth(depth: number): void {
  if (depth > MAX_DEPTH) throw new FeedError('limit', 'The document is nested deeper than the limit of 500 levels.')
}

export function checkExpansion(characters: number): void {
  if (characters > MAX_EXPANSION) {
    throw new FeedError('limit', "The document's entities expand past the limit of 1,000,000 characters.")
  }
}

export function checkJsonValues(count: number): void {
  if (count > MAX_JSON_VALUES) throw new FeedError('limit', 'The document has more values than the limit of 1,000,000.')
}

export function checkPageNodes(count: number): void {
  if (count > MAX_PAGE_NODES) {
    throw new FeedError('limit', 'The page has more elements and texts than the limit of 400,000.')
  }
}

/** Returns a function that adds up the lengths of a document's items, and throws once they have outgrown it. */
export function growthCheck(documentLength: number): (itemLength: number) => void {
  let room = 2 * documentLength + MAX_GROWTH
  return (itemLength) => {
    room -= itemLength
    if (room >= 0) return
    throw new FeedError(
      'limit',
      "The document's items repeat so much text that they pass the limit of twice its length and 10,000,000 characters.",
    )
  }
}
