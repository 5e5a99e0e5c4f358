import { FeedError } from './error.js'

export const MAX_ITEMS = 20_000
export const MAX_DEPTH = 500
/** Characters that a document's own entities may add to it. */
export const MAX_EXPANSION = 1_000_000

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
