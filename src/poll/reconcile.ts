import type { Entry, Item } from '../feed/item.js'
import { type Identity, type IdentityMode, identityOf, matchEntries, type StoredItem, wholeKey } from './identity.js'

/** Which end of its document a feed adds to. */
export type Order = 'newest-first' | 'oldest-first' | 'unknown'

/**
 * How an item left its feed.
 * - `missing`: from the head or the middle, in one fetch. `removed`: in two fetches running.
 * - `scrolled`: pushed off the end by new entries. `trimmed`: dropped from the end with nothing new.
 * - `vanished`: together with most of the feed.
 */
export type Absence = 'missing' | 'removed' | 'scrolled' | 'trimmed' | 'vanished'

export interface Shown {
  /** `surfaced` is an old entry that the feed shows only now. `returned` is a stored item that had left. */
  status: 'same' | 'changed' | 'returned' | 'new' | 'surfaced'
  identity: Identity
  fingerprint: string
  /** Null if the entry was not parsed, its bytes being known. */
  item: Item | null
  stored: StoredItem | null
}

export interface Change {
  /** Newest first. */
  shown: Shown[]
  left: { stored: StoredItem; absence: Absence }[]
  order: Order
}

export interface Previous {
  /** The last good document's items, newest first. */
  window: StoredItem[]
  order: Order
  /** Stored items of the feed that share a guid, link or title with any of these. */
  resembling: (identities: Identity[]) => StoredItem[]
}

const DAY = 86_400_000
/** More old entries than this at once mean that the feed lengthened its window, not that it backdated a story. */
const MOST_BACKDATED = 5
const MOST_PINNED = 3

/** What changed between the last good document of a feed and this one. */
export function reconcile(previous: Previous, entries: Entry[], mode: IdentityMode): Change {
  const inDocument = recognise(previous, entries, mode)
  const present = new Set(inDocument.map(({ stored }) => stored?.id))
  const gone = previous.window.filter(({ id }) => !present.has(id))
  const order = orderOf(inDocument, previous.order, gone.length)
  const shown = order === 'oldest-first' ? inDocument.toReversed() : inDocument
  // The stored window was laid out under the order that was assumed then.
  const flipped = (order === 'oldest-first') !== (previous.order === 'oldest-first')
  const window = flipped ? previous.window.toReversed() : previous.window
  const surfaced = markSurfaced(shown, window, present)
  return { shown, left: gone.length > 0 ? absences(shown, window, present, surfaced) : [], order }
}

/** Oldest first: by date where every entry has one, else by place in the document. */
export function oldestFirst(shown: Shown[]): Shown[] {
  const byPlace = shown.toReversed()
  if (byPlace.some(({ identity }) => identity.date === null)) return byPlace
  return byPlace.sort((a, b) => (a.identity.date ?? 0) - (b.identity.date ?? 0))
}

const survives = ({ status }: Shown) => status === 'same' || status === 'changed'

function recognise(previous: Previous, entries: Entry[], mode: IdentityMode): Shown[] {
  const unclaimed = new Map(previous.window.map((stored) => [stored.fingerprint, stored]))
  const all: Shown[] = []
  for (const { fingerprint, item } of entries) {
    const stored = unclaimed.get(fingerprint)
    if (stored) all.push({ status: 'same', identity: stored, fingerprint, item, stored })
    else if (item) all.push({ status: 'new', identity: identityOf(item), fingerprint, item, stored: null })
    unclaimed.delete(fingerprint)
  }
  const shown = withoutRepeats(all)
  const unknown = shown.filter(({ stored }) => !stored)
  if (unknown.length === 0) return shown

  const identities = unknown.map(({ identity }) => identity)
  const inWindow = new Map(previous.window.map((stored) => [stored.id, stored]))
  const settled = shown.flatMap(({ stored }) => stored ?? [])
  const candidates = new Map(inWindow)
  for (const stored of previous.resembling(identities))
    if (!candidates.has(stored.id)) candidates.set(stored.id, stored)
  for (const { id } of settled) candidates.delete(id)
  if (candidates.size === 0) return shown

  const document = shown.map(({ identity }) => identity)
  const matches = matchEntries(identities, [...candidates.values()], { document, settled, mode })
  for (const entry of unknown) {
    entry.stored = matches.get(entry.identity) ?? null
    if (entry.stored) entry.status = inWindow.has(entry.stored.id) ? 'changed' : 'returned'
  }
  return shown
}

/** An entry that a document lists twice is one item. */
function withoutRepeats(all: Shown[]): Shown[] {
  const titles = new Set(all.map(({ identity }) => identity.title))
  if (titles.size === all.length) return all
  const seen = new Set(all.filter(({ stored }) => stored).map(({ identity }) => wholeKey(identity)))
  return all.filter(({ stored, identity }) => {
    const key = wholeKey(identity)
    return stored !== null || (!seen.has(key) && seen.add(key))
  })
}

function orderOf(inDocument: Shown[], previous: Order, goneCount: number): Order {
  const dates = inDocument.flatMap(({ identity }) => identity.date ?? [])
  // Neighbours vote, so that one pinned or misdated entry cannot turn the feed around.
  const rising = dates.reduce((sum, date, index) => sum + Math.sign(date - (dates[index - 1] ?? date)), 0)
  if (Math.abs(rising) > (previous === 'unknown' ? 0 : 1)) return rising > 0 ? 'oldest-first' : 'newest-first'
  if (previous !== 'unknown' || goneCount > 0 || !inDocument.some(survives)) return previous
  if (inDocument[0]?.status === 'new') return 'newest-first'
  return inDocument.at(-1)?.status === 'new' ? 'oldest-first' : previous
}

/** Marks the old entries that show behind all the known ones, and says whether there are any. */
function markSurfaced(shown: Shown[], window: StoredItem[], present: Set<number | undefined>): boolean {
  const lastSurvivor = shown.findLastIndex(survives)
  const tail = shown.slice(lastSurvivor + 1)
  if (tail.length === 0 || window.length === 0) return false
  const oldest = window.reduce((least, { date }) => Math.min(least, date ?? Infinity), Infinity)
  let vacancies = window.filter(({ id }) => !present.has(id)).length
  const deleted = vacancies > 0
  const old = tail.filter(({ identity: { date } }) => {
    if (date !== null && oldest !== Infinity && date !== oldest) return date < oldest
    // Without dates to go by, an entry is old if it takes the place that a deleted one freed.
    return lastSurvivor >= 0 && vacancies-- > 0
  })
  if (!deleted && old.length <= MOST_BACKDATED) return false
  for (const entry of old) if (entry.status === 'new') entry.status = 'surfaced'
  return old.length > 0
}

function absences(shown: Shown[], window: StoredItem[], present: Set<number | undefined>, surfaced: boolean) {
  const pushed = shown.some(({ status }) => status === 'new')
  const end = surfaced ? window.length : endOfWindow(shown, window, pushed)
  const atEnd: Absence = pushed ? 'scrolled' : 'trimmed'
  const left = window.flatMap((stored, place): Change['left'] =>
    present.has(stored.id) ? [] : [{ stored, absence: place < end ? 'missing' : atEnd }],
  )
  const missing = left.filter(({ absence }) => absence === 'missing').length
  const lost = Math.max(missing, window.length - shown.length)
  if (lost < 2 || lost * 2 <= window.length) return left
  return left.map(({ stored }): Change['left'][number] => ({ stored, absence: 'vanished' }))
}

/**
 * The place in the old window of the entry that now ends the feed: whatever left from before it was removed, and
 * whatever left from behind it fell off. An old entry that moved to the head, or is pinned to the tail, is no such proof.
 */
function endOfWindow(shown: Shown[], window: StoredItem[], pushed: boolean): number {
  const survivors = shown.filter(survives)
  const last = (pushed ? withoutPinned(survivors, window) : survivors).at(-1)
  return last ? window.findIndex(({ id }) => id === last.stored?.id) : -1
}

/** Leaves out closing entries that are far older than all the rest of the feed. */
function withoutPinned(survivors: Shown[], window: StoredItem[]): Shown[] {
  const newest = window[0]?.date ?? null
  for (let place = Math.max(1, window.length - MOST_PINNED); place < window.length; place++) {
    const [before, date] = [window[place - 1]?.date ?? null, window[place]?.date ?? null]
    if (newest === null || before === null || date === null) break
    if (before - date <= Math.max(30 * DAY, 2 * (newest - before))) continue
    const pinned = new Set(window.slice(place).map(({ id }) => id))
    return survivors.filter(({ stored }) => !pinned.has(stored?.id ?? 0))
  }
  return survivors
}
