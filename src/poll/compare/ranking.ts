// A ranked feed orders its entries by something other than their arrival: a top list, or a forum that bumps threads.
import type { FeedHabits } from '../../domain/feed-habits.js'
import type { Order } from '../../domain/feed-state.js'
import type { Volatile } from '../../domain/matching/weigh.js'
import { type MatchedEntry, mostPinned, survives, type WindowItem } from './matched-entry.js'

/** After this many stories have arrived in order, the reordering is taken for a one-off, such as a pinned story. */
const ORDERLY_IF_SORTED = 3
const ORDERLY_OTHERWISE = 10
const MOST_OLD_AT_HEAD = 3

type Sorting = 'sorted' | 'unsorted' | 'undated'

/**
 * Undefined if the feed is not ranked, and else how many stories have arrived in order since it last looked so. Both
 * lists are in the order of their documents.
 */
export function rankingOf(
  inDocument: MatchedEntry[],
  before: WindowItem[],
  { order, habits, volatile }: { order: Order; habits: FeedHabits; volatile: Volatile[] },
): number | undefined {
  const sorting = sortingOf(inDocument.flatMap(({ date }) => date ?? []))
  const { atHead, inMiddle, atTail } = arrivalsIn(order === 'oldest-first' ? inDocument.toReversed() : inDocument)
  const looksRanked =
    isReordered(inDocument, before, sorting, volatile) ||
    (sorting === 'unsorted' && order === 'unknown') ||
    (sorting !== 'sorted' && inMiddle > 0) ||
    (sorting !== 'sorted' && order === 'ranked' && atTail > 0)
  if (looksRanked) return 0
  if (order !== 'ranked') return undefined
  const orderly = (habits.orderlyArrivals ?? 0) + atHead + inMiddle + atTail
  return orderly < (sorting === 'sorted' ? ORDERLY_IF_SORTED : ORDERLY_OTHERWISE) ? orderly : undefined
}

/** Where the new entries stand among the known ones. Those that may be pinned to the head do not count as ahead. */
function arrivalsIn(shown: MatchedEntry[]) {
  const survivors = shown.filter(survives).length
  const arrivals = { atHead: 0, inMiddle: 0, atTail: 0 }
  let ahead = 0
  for (const entry of shown) {
    if (survives(entry)) ahead++
    if (entry.status !== 'new' || survivors === 0) continue
    if (ahead === survivors) arrivals.atTail++
    else arrivals[ahead <= Math.max(1, mostPinned(shown.length)) ? 'atHead' : 'inMiddle']++
  }
  return arrivals
}

/** Whether known entries have changed places, for no reason that their dates give. */
function isReordered(
  inDocument: MatchedEntry[],
  before: WindowItem[],
  sorting: Sorting,
  volatile: Volatile[],
): boolean {
  const places = new Map(before.map(({ stored }, place) => [stored.id, place]))
  const kept = ({ identity, stored }: MatchedEntry, field: 'guid' | 'date') =>
    volatile.includes(field) || identity[field] === stored?.[field]
  // An update that is dated anew, or a reissue, moves to the head of any feed.
  const steady = inDocument.filter(
    (entry) => survives(entry) && kept(entry, 'guid') && (sorting === 'unsorted' || kept(entry, 'date')),
  )
  const placeOf = (entry: MatchedEntry) => places.get(entry.stored?.id ?? 0) ?? 0
  const steps = steady.flatMap((entry, index) => {
    const ahead = steady[index - 1]
    const isTie = sorting === 'sorted' && entry.date === ahead?.date
    return ahead && !isTie ? placeOf(entry) - placeOf(ahead) : []
  })
  const backwards = steps.filter((step) => step < 0).length
  const isTurnedAround = sorting === 'sorted' && backwards === steps.length && backwards > 1
  return backwards > 0 && !isTurnedAround
}

/** Sorted allows for old entries pinned to the head, and for a quarter of the others being out of place. */
function sortingOf(all: number[]): Sorting {
  if (new Set(all).size < 2) return 'undated'
  const oldestOfRest = all.slice(MOST_OLD_AT_HEAD).reduce((least, date) => Math.min(least, date), all.at(-1) ?? 0)
  const dates = all.slice(all.findIndex((date) => date >= oldestOfRest))
  const misplaced = dates.length - Math.max(longestRise(dates), longestRise(dates.toReversed()))
  return misplaced > Math.max(1, dates.length / 4) ? 'unsorted' : 'sorted'
}

/** The length of the longest subsequence that never falls, by patience sorting. */
function longestRise(values: number[]): number {
  const ends: number[] = []
  for (const value of values) {
    let [low, high] = [0, ends.length]
    while (low < high) {
      const middle = (low + high) >> 1
      if ((ends[middle] ?? 0) <= value) low = middle + 1
      else high = middle
    }
    ends[low] = value
  }
  return ends.length
}
