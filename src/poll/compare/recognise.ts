import { setImmediate } from 'node:timers/promises'
import { headingKey, type Identity, type IdentityMode, identityOf, type StoredItem } from '../../domain/identity.js'
import { matchEntries } from '../../domain/matching/match.js'
import { twinsIn } from '../../domain/matching/twins.js'
import type { Volatile } from '../../domain/matching/weigh.js'
import { plausibleDate } from '../../domain/plausible-date.js'
import type { Entry, Item } from '../../feed/item.js'
import type { MatchedEntry } from './matched-entry.js'

export interface Known {
  /** The last believed document's items, in that document's order. */
  window: StoredItem[]
  /** Stored items of the feed that share a guid, link, slug, title or file with any of these. */
  resembling: (identities: Identity[]) => StoredItem[]
  /** What the feed was last seen to change on all its entries. */
  lately: Volatile[]
}

const IDENTIFIED_IN_A_TURN = 500
const identifiedAhead = new WeakMap<Item, Identity>()

/** Does the costliest part of `recognise` beforehand, a few entries in each turn of the event loop. */
export async function identifyAhead(entries: Entry[]): Promise<void> {
  for (const [index, item] of entries.flatMap((entry) => entry.item ?? []).entries()) {
    if (index % IDENTIFIED_IN_A_TURN === 0) await setImmediate()
    identifiedAhead.set(item, identityOf(item))
  }
}

/** Finds the stored item of each entry. A story that the document lists twice is one entry. */
export function recognise(known: Known, entries: Entry[], mode: IdentityMode, now: number) {
  const all = byFingerprint(known.window, entries, now)
  const settled = new Map(all.flatMap(({ identity, stored }) => (stored ? [[identity, stored]] : [])))
  if (settled.size === all.length) return { inDocument: all, volatile: [] }

  const twins = twinsIn(identitiesOf(all), (identity) => settled.has(identity), mode)
  const inDocument = all.filter(({ identity }) => !twins.has(identity))
  const unknown = inDocument.filter(({ stored }) => !stored)
  const { window, lately } = known
  const inWindow = new Set(window.map(({ id }) => id))
  const resembling = new Map(known.resembling(identitiesOf(unknown)).map((item) => [item.id, item]))
  const departed = [...resembling.values()].filter(({ id }) => !inWindow.has(id)).sort((a, b) => b.id - a.id)
  const { matches, volatile } = matchEntries({
    entries: identitiesOf(inDocument),
    settled,
    window,
    departed,
    mode,
    lately,
  })

  const isHabit = (volatile ?? lately).some((field) => lately.includes(field))
  // Database format 1 kept one item for entries that differed in their text alone. The others are no news now.
  const merged = new Set(window.filter(({ text }) => text === null).map(headingKey))
  for (const entry of unknown) {
    entry.stored = matches.get(entry.identity) ?? null
    if (entry.stored) entry.status = !inWindow.has(entry.stored.id) ? 'returned' : isHabit ? 'renewed' : 'changed'
    else if (merged.size > 0 && merged.has(headingKey(entry.identity))) entry.status = 'surfaced'
  }
  return { inDocument, volatile }
}

const identitiesOf = (entries: MatchedEntry[]) => entries.map(({ identity }) => identity)

function byFingerprint(window: StoredItem[], entries: Entry[], now: number): MatchedEntry[] {
  const unclaimed = new Map(window.map((stored) => [stored.fingerprint, stored]))
  return entries.flatMap(({ fingerprint, item }): MatchedEntry | [] => {
    const stored = unclaimed.get(fingerprint) ?? null
    unclaimed.delete(fingerprint)
    const identity =
      item && (!stored || stored.text === null) ? (identifiedAhead.get(item) ?? identityOf(item)) : stored
    if (!identity) return []
    return {
      status: stored ? 'same' : 'new',
      identity,
      date: plausibleDate(identity.date, now),
      fingerprint,
      item,
      stored,
    }
  })
}
