// A feed shows only its latest stories: its window. These functions tell scrolling from a removal by the source.
import type { Absence, Order } from '../../domain/feed-state.js'
import type { StoredItem } from '../../domain/identity.js'
import { type MatchedEntry, survives } from './matched-entry.js'

export interface Departure {
  stored: StoredItem
  absence: Absence
}

/** The ids of the stored items that the new document shows. */
type Present = Set<number | undefined>

/** More old entries than this at once mean that the feed lengthened its window, not that it backdated a story. */
const MOST_BACKDATED = 5
const MOST_PINNED = 3

/** Marks the old entries that show behind all the known ones, and says whether there are any. */
export function markSurfaced(shown: MatchedEntry[], window: StoredItem[], present: Present, order: Order): boolean {
  const lastSurvivor = shown.findLastIndex(survives)
  const tail = shown.slice(lastSurvivor + 1)
  if (tail.length === 0 || window.length === 0) return false
  // An old entry that is pinned to the head says nothing of how far back the feed reaches.
  const end = window.slice(lastSurvivor < 0 ? 0 : Math.floor(window.length / 2))
  const oldest = end.reduce((least, { date }) => Math.min(least, date ?? Infinity), Infinity)
  let vacancies = window.filter(({ id }) => !present.has(id)).length
  const deleted = vacancies > 0
  const lengthened = order !== 'unknown' && tail.length > MOST_BACKDATED
  const old = tail.filter(({ identity: { date } }) => {
    if (date !== null && oldest !== Infinity && date !== oldest) return date < oldest
    // Without dates to go by, an entry is old if it takes the place that a deleted one freed.
    return lastSurvivor >= 0 && (lengthened || vacancies-- > 0)
  })
  if (!deleted && old.length <= MOST_BACKDATED) return false
  for (const entry of old) entry.status = 'surfaced'
  return old.length > 0
}

/** How each item of the old window that is not shown any more has left. Both lists are newest first. */
export function absences(
  shown: MatchedEntry[],
  window: StoredItem[],
  present: Present,
  surfaced: boolean,
): Departure[] {
  if (window.every(({ id }) => present.has(id))) return []
  // An old entry that moved to the head says nothing of where the feed ends, so the last one shown counts.
  const end = shown.findLastIndex(survives)
  const last = shown[end]?.stored?.id
  const arrivals = shown.filter(
    ({ status }, place) => status === 'new' || (status === 'returned' && place < end),
  ).length
  const lastPlace = surfaced && arrivals === 0 ? window.length : window.findIndex(({ id }) => id === last)
  const pushed = pushedPastTheEnd(window, present, lastPlace, arrivals)
  const atEnd = arrivals > 0 ? 'scrolled' : 'trimmed'
  const left = window.flatMap((stored, place): Departure[] => {
    if (present.has(stored.id)) return []
    return [{ stored, absence: place > lastPlace || pushed.has(stored) ? atEnd : 'missing' }]
  })
  const missing = left.filter(({ absence }) => absence === 'missing').length
  const lost = Math.max(missing, window.length - shown.length)
  if (lost < 2 || lost * 2 <= window.length) return left
  return left.map(({ stored }) => ({ stored, absence: 'vanished' }))
}

/**
 * Items that made room for arrivals although some entries stay behind them: those may be pinned to the tail, or share
 * their date and come in any order. If unsure, they count as scrolled, since that deletes no sent post.
 */
function pushedPastTheEnd(window: StoredItem[], present: Present, lastPlace: number, arrivals: number) {
  const pushed = new Set<StoredItem>()
  const lastDate = window[lastPlace]?.date
  const mostPinned = Math.min(MOST_PINNED, Math.floor(window.length / 4))
  const room = arrivals - (window.length - 1 - lastPlace)
  let staying = 0
  for (const stored of window.slice(0, lastPlace + 1).toReversed()) {
    const tied = stored.date === lastDate && lastDate !== window[0]?.date
    if (pushed.size >= room || (staying > mostPinned && !tied)) break
    if (present.has(stored.id)) staying++
    else if (tied || lastPlace === window.length - 1) pushed.add(stored)
  }
  return pushed
}
