import type { Order } from '../../domain/feed-state.js'
import { type MatchedEntry, survives, type WindowItem } from './matched-entry.js'

/** Four in five neighbours must agree, so that pinned, misdated or unsorted entries cannot turn a feed around. */
const CLEAR_MAJORITY = 0.6

/**
 * Which end a feed that is not ranked adds to. It goes by the dates where they are sorted, and else by where the feed
 * grows. Both lists are in the order of their documents.
 */
export function directionOf(inDocument: MatchedEntry[], before: WindowItem[], known: Order): Order {
  const previous = known === 'ranked' ? 'newest-first' : known
  const dates = inDocument.flatMap(({ date }) => date ?? [])
  const votes = dates.map((date, index) => Math.sign(date - (dates[index - 1] ?? date))).filter((vote) => vote !== 0)
  const rising = votes.reduce((sum, vote) => sum + vote, 0)
  const lead = Math.abs(rising)
  if (lead > (previous === 'unknown' ? 0 : 1) && lead >= votes.length * CLEAR_MAJORITY) {
    return rising > 0 ? 'oldest-first' : 'newest-first'
  }

  if (!inDocument.some(survives)) return previous
  const [assumed, opposite, headAt, tailAt] =
    previous === 'oldest-first'
      ? (['oldest-first', 'newest-first', -1, 0] as const)
      : (['newest-first', 'oldest-first', 0, -1] as const)
  if (inDocument.at(headAt)?.status === 'new') return assumed
  // One addition at the tail may be an old entry, so it takes two. Item ids rise, and show where the last one was.
  const [tail, lastTail] = [inDocument.at(tailAt), before.at(tailAt)]
  // A feed that grows there drops its entries at the other end, and not from the middle.
  const fromHead = headAt === 0 ? before : before.toReversed()
  const scrolls = fromHead.slice(fromHead.findIndex(({ stays }) => stays)).every(({ stays }) => stays)
  const grewAtTail = scrolls && lastTail && lastTail.stored.id > (before.at(headAt)?.stored.id ?? 0)
  const datesObject = opposite === 'oldest-first' ? rising < 0 : rising > 0
  const isOlder = (tail?.date ?? Infinity) < (lastTail?.date ?? -Infinity)
  return tail?.status === 'new' && grewAtTail && !isOlder && !(datesObject && lead === votes.length)
    ? opposite
    : previous
}
