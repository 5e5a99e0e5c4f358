import type { Item } from '../feed/item.js'
import { linkKey } from '../text/links.js'
import { plainText } from '../text/plain-text.js'

export type IdentityMode = 'auto' | 'guid' | 'link' | 'title'

/** What an entry is recognised by. */
export interface Identity {
  guid: string | null
  linkKey: string | null
  title: string
  date: number | null
}

export interface StoredItem extends Identity {
  id: number
  fingerprint: string
}

const TITLE_LENGTH = 300

export function identityOf(item: Item): Identity {
  const body = () => plainText((item.summary ?? item.content ?? '').slice(0, 8000))
  const title = item.title || body().replace(/\s+/g, ' ').trim() || item.media[0]?.url || ''
  const date = Date.parse(item.published ?? item.updated ?? '')
  // SQLite would hand a lone surrogate back changed, and the item would never match again.
  return {
    guid: item.id?.toWellFormed() || null,
    linkKey: item.link ? linkKey(item.link).toWellFormed() : null,
    title: title.slice(0, TITLE_LENGTH).toWellFormed(),
    date: Number.isNaN(date) ? null : date,
  }
}

export const wholeKey = ({ guid, linkKey, title, date }: Identity): string =>
  JSON.stringify([guid, linkKey, title, date])

/** An entry and a stored item match if they give the same key. One that gives null is not matched by that rule. */
type Key = (side: Identity) => string | null
interface Rule {
  entry: Key
  stored?: Key
}

/**
 * Pairs entries with stored items, by the surest rule first. A stored item matches at most one entry.
 * `document` is every entry of the document, and `settled` every stored item already matched by its fingerprint.
 */
export function matchEntries(
  entries: Identity[],
  candidates: StoredItem[],
  context: { document: Identity[]; settled: StoredItem[]; mode: IdentityMode },
): Map<Identity, StoredItem> {
  const matches = new Map<Identity, StoredItem>()
  const taken = new Set<StoredItem>()
  const stored = [...candidates, ...context.settled]
  for (const rule of rulesFor(context.mode, context.document, stored)) {
    const free = new Map<string, StoredItem[]>()
    for (const item of candidates.toReversed()) {
      const key = taken.has(item) ? null : (rule.stored ?? rule.entry)(item)
      if (key !== null && !free.get(key)?.push(item)) free.set(key, [item])
    }
    for (const entry of entries) {
      const key = matches.has(entry) ? null : rule.entry(entry)
      const item = key === null ? undefined : free.get(key)?.pop()
      if (!item) continue
      matches.set(entry, item)
      taken.add(item)
    }
    if (matches.size === entries.length) break
  }
  return matches
}

function rulesFor(mode: IdentityMode, document: Identity[], stored: Identity[]): Rule[] {
  const automatic = automaticRules(document, stored)
  if (mode === 'auto') return automatic
  const forced: Key = (side) => side[mode === 'link' ? 'linkKey' : mode] || null
  // Only entries that lack the forced field fall back on the other rules.
  const fallback = automatic.map(({ entry, stored = entry }) => ({
    entry: (side: Identity) => (forced(side) === null ? entry(side) : null),
    stored,
  }))
  return [{ entry: wholeKey }, { entry: forced }, ...fallback]
}

function automaticRules(document: Identity[], stored: Identity[]): Rule[] {
  const guid = unrepeated('guid', document, stored)
  const link = unrepeated('linkKey', document)
  const soleLink = unrepeated('linkKey', document, stored)
  const linkWithoutGuid: Key = (side) => (guid(side) === null ? soleLink(side) : null)
  const all = (...values: (string | number | null)[]) =>
    values.some((value) => value === null || value === '') ? null : JSON.stringify(values)
  const linkAndTitle: Key = (side) => all(side.linkKey, side.title)
  return [
    { entry: wholeKey },
    { entry: guid },
    { entry: (side) => all(side.linkKey, side.title, side.date ?? 'undated') },
    { entry: linkWithoutGuid, stored: soleLink },
    { entry: soleLink, stored: linkWithoutGuid },
    { entry: (side) => all(link(side), side.title) },
    { entry: (side) => all(link(side), side.date) },
    { entry: (side) => all(side.title, side.date) },
    // An imported row has no guid, and its date may be off by the old bot's time zone.
    { entry: linkAndTitle, stored: (side) => (isImported(side) ? linkAndTitle(side) : null) },
  ]
}

const isImported = (side: Identity) => 'fingerprint' in side && side.fingerprint === ''

/** Reads a field, unless its value repeats within one of the groups and so identifies nothing. */
function unrepeated(field: 'guid' | 'linkKey', ...groups: Identity[][]): Key {
  const repeated = new Set<string | null>()
  for (const group of groups) {
    const seen = new Set<string | null>()
    for (const { [field]: value } of group) (seen.has(value) ? repeated : seen).add(value)
  }
  return (side) => (repeated.has(side[field]) ? null : side[field])
}
