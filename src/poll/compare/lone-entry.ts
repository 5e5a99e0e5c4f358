// A bridge or a broken site may answer with a feed whose only entry is its error message or a notice.
import { hostOf, pathOf } from '../../domain/matching/link-parts.js'
import type { Change } from './reconcile.js'

const MINUTE = 60_000
const DAY = 24 * 60 * MINUTE

export interface LoneEntry {
  title: string
  /** How long the feed must stay this way for the entry to count as a story. */
  believedAfter: number
}

/** The unknown entry that a document has in place of all its stories, if any. `address` is the feed's own link key. */
export function loneEntryIn({ shown, window }: Change, address: string | null, interval: number): LoneEntry | null {
  const [entry, another] = shown
  if (!entry || another || entry.stored) return null
  const { title, linkKey: link } = entry.identity
  const links = window.map(({ stored }) => stored.linkKey)
  const isUnlikeOthers = (test: (key: string | null) => boolean) => test(link) && !links.some(test)

  const isFeedItself = (key: string | null) =>
    key !== null && address !== null && key.startsWith(address) && /^($|[?&#])/.test(key.slice(address.length))
  if (isUnlikeOthers(isFeedItself)) return { title, believedAfter: Infinity }
  if (window.length < 2) return null

  const hasNoPage = (key: string | null) => key === null || !/[/?#]/.test(key) || pathOf(key) === pathOf(address ?? '')
  if (isUnlikeOthers(hasNoPage)) return { title, believedAfter: Infinity }
  const standsOut = [hostOf, sectionOf].some((partOf) => {
    const parts = new Set(links.map((key) => partOf(key ?? '')))
    return parts.size === 1 && !parts.has(partOf(link ?? ''))
  })
  return { title, believedAfter: standsOut ? DAY : Math.min(6 * interval, 30 * MINUTE) }
}

/** The first folder of a link's path, with any number in it, such as a year, made the same. */
function sectionOf(key: string): string {
  return pathOf(key).split('/').slice(1, -1)[0]?.replace(/\d+/g, '0') ?? ''
}
