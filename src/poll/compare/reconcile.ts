import type { Order } from '../../domain/feed-state.js'
import {
  type Identity,
  type IdentityMode,
  identityOf,
  matchEntries,
  type StoredItem,
  wholeKey,
} from '../../domain/identity.js'
import type { Entry } from '../../feed/item.js'
import type { MatchedEntry } from './matched-entry.js'
import { orderOf } from './order.js'
import { absences, type Departure, markSurfaced } from './window.js'

export interface Change {
  /** Newest first. */
  shown: MatchedEntry[]
  left: Departure[]
  order: Order
}

export interface Previous {
  /** The last good document's items, newest first. */
  window: StoredItem[]
  order: Order
  /** Stored items of the feed that share a guid, link or title with any of these. */
  resembling: (identities: Identity[]) => StoredItem[]
}

/** What changed between the last good document of a feed and this one. */
export function reconcile(previous: Previous, entries: Entry[], mode: IdentityMode): Change {
  const inDocument = recognise(previous, entries, mode)
  const present = new Set(inDocument.map(({ stored }) => stored?.id))
  const order = orderOf(inDocument, previous.order, previous.window)
  const shown = order === 'oldest-first' ? inDocument.toReversed() : inDocument
  // The stored window was laid out under the order that was assumed then.
  const flipped = (order === 'oldest-first') !== (previous.order === 'oldest-first')
  const window = flipped ? previous.window.toReversed() : previous.window
  const surfaced = markSurfaced(shown, window, present, order)
  return { shown, left: absences(shown, window, present, surfaced), order }
}

/** Oldest first: by date where every entry has one, else by place in the document. */
export function oldestFirst(shown: MatchedEntry[]): MatchedEntry[] {
  const byPlace = shown.toReversed()
  if (byPlace.some(({ identity }) => identity.date === null)) return byPlace
  return byPlace.sort((a, b) => (a.identity.date ?? 0) - (b.identity.date ?? 0))
}

function recognise(previous: Previous, entries: Entry[], mode: IdentityMode): MatchedEntry[] {
  const unclaimed = new Map(previous.window.map((stored) => [stored.fingerprint, stored]))
  const all: MatchedEntry[] = []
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
function withoutRepeats(all: MatchedEntry[]): MatchedEntry[] {
  const titles = new Set(all.map(({ identity }) => identity.title))
  if (titles.size === all.length) return all
  const seen = new Set(all.filter(({ stored }) => stored).map(({ identity }) => wholeKey(identity)))
  return all.filter(({ stored, identity }) => {
    const key = wholeKey(identity)
    return stored !== null || (!seen.has(key) && seen.add(key))
  })
}
