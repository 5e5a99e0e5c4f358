import type { Order } from '../../domain/feed-state.js'
import type { StoredItem } from '../../domain/identity.js'
import { type MatchedEntry, survives } from './matched-entry.js'

/** Four in five neighbours must agree, so that pinned, misdated or unsorted entries cannot turn a feed around. */
const CLEAR_MAJORITY = 0.6

/** Goes by the dates where they are sorted, and else by where the feed grows. `window` is laid out under `previous`. */
export function orderOf(inDocument: MatchedEntry[], previous: Order, window: StoredItem[]): Order {
  const dates = inDocument.flatMap(({ identity }) => identity.date ?? [])
  const votes = dates.map((date, index) => Math.sign(date - (dates[index - 1] ?? date))).filter((vote) => vote !== 0)
  const rising = votes.reduce((sum, vote) => sum + vote, 0)
  const lead = Math.abs(rising)
  if (lead > (previous === 'unknown' ? 0 : 1) && lead >= votes.length * CLEAR_MAJORITY) {
    return rising > 0 ? 'oldest-first' : 'newest-first'
  }

  if (!inDocument.some(survives)) return previous
  const [assumed, opposite, head, tail] =
    previous === 'oldest-first'
      ? (['oldest-first', 'newest-first', inDocument.at(-1), inDocument[0]] as const)
      : (['newest-first', 'oldest-first', inDocument[0], inDocument.at(-1)] as const)
  if (head?.status === 'new') return assumed
  // One addition at the tail may be an old entry, so it takes two. Item ids rise, and show where the last one was.
  const grewAtTail = (window.at(-1)?.id ?? 0) > (window[0]?.id ?? 0)
  const datesObject = opposite === 'oldest-first' ? rising < 0 : rising > 0
  const isOlder = (tail?.identity.date ?? Infinity) < (window.at(-1)?.date ?? -Infinity)
  return tail?.status === 'new' && grewAtTail && !isOlder && !(datesObject && lead === votes.length)
    ? opposite
    : previous
}
