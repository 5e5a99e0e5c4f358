// A ranked feed orders its entries by something other than their arrival: a top list, or a forum that bumps threads.
import type { FeedHabits } from '../../domain/feed-habits.js'
import type { Order } from '../../domain/feed-state.js'
import type { Volatile } from '../../domain/matching/weigh.js'
import { type MatchedEntry, mostPinned, survives, type WindowItem } from './matched-entry.js'

/** From this much evidence on, a feed counts as ranked. */
export const RANKED = 3
const EVIDENCE = { pin: 2, reordering: 6, most: 30, sortedArrival: -1, otherArrival: -0.4 }
const MOST_OLD_AT_HEAD = 3

type Sorting = 'sorted' | 'unsorted' | 'undated'

/** The evidence that the feed is ranked, after this document. Both lists are in the order of their documents. */
export function rankingOf(
  inDocument: MatchedEntry[],
  before: WindowItem[],
  { order, habits, volatile }: { order: Order; habits: FeedHabits; volatile: Volatile[] },
): number {
  const sorting = sortingOf(inDocument.flatMap(({ date }) => date ?? []))
  const { atHead, inMiddle, atTail } = arrivalsIn(order === 'oldest-first' ? inDocument.toReversed() : inDocument)
  const moves = isReordered(inDocument, before, sorting, volatile)
  const isPinning = moves && sorting === 'sorted' && inMiddle + atTail === 0 && onlyHeadMoved(inDocument, before)
  const looksRanked =
    (moves && !isPinning) ||
    (sorting === 'unsorted' && order === 'unknown') ||
    (sorting !== 'sorted' && inMiddle > 0) ||
    (sorting !== 'sorted' && order === 'ranked' && atTail > 0)
  const arrivals = (atHead + inMiddle + atTail) * EVIDENCE[sorting === 'sorted' ? 'sortedArrival' : 'otherArrival']
  const isPinned = isPinning && inDocument.some(({ date }) => (date ?? 0) > (inDocument[0]?.date ?? 0))
  const added = looksRanked ? EVIDENCE.reordering : arrivals + (isPinned ? EVIDENCE.pin : 0)
  return Math.round(10 * Math.min(Math.max((habits.ranking ?? 0) + added, 0), EVIDENCE.most)) / 10
}

/** Whether one story went to the head or left it, as when it is pinned or unpinned, and nothing else happened. */
function onlyHeadMoved(inDocument: MatchedEntry[], before: WindowItem[]): boolean {
  const now = inDocument.filter(survives).map(({ stored }) => stored?.id ?? 0)
  const earlier = before.filter(({ stays }) => stays).map(({ stored }) => stored.id)
  const [head = 0, oldHead] = [now[0], earlier[0]]
  const agreeWithout = (id?: number) => {
    const others = earlier.filter((each) => each !== id)
    return now.filter((each) => each !== id).every((each, place) => each === others[place])
  }
  // Nobody pins the entry that came last and stood at the end: it is climbing.
  const isClimbing = earlier.every((id) => id <= head)
  const leftOnlyAtEnd = before.slice(0, earlier.length).every(({ stays }) => stays)
  return leftOnlyAtEnd && !isClimbing && (agreeWithout(head) || agreeWithout(oldHead))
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
