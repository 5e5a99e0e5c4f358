import type { Identity } from '../identity.js'
import { agrees, hostOf, likenessOf, pathOf } from './likeness.js'

type Naming = 'guid' | 'linkKey' | 'slug' | 'title' | 'file'

/** An address, a tag or a UUID. Any other guid, such as a row number, may be another site's too. */
const WORLDWIDE_GUID = /^(https?:\/\/.+\/.|tag:)|[\da-f]{8}-?[\da-f]{4}-?[\da-f]{4}/i

const LONG_TITLE = 25

/**
 * Whether entries of two feeds are one story. Feeds give a story their own guids, titles and dates, so a difference
 * says little, and what counts is a value that names it. `isRepeated` says whether either feed gives a value to others.
 */
export function isSameStory(a: Identity, b: Identity, isRepeated: (name: Naming) => boolean): boolean {
  const { guid, link, title, date, text, file } = likenessOf(a, b)
  const [ours, theirs] = [a.linkKey ?? '', b.linkKey ?? '']
  const isOneSite = link !== 'unknown' && hostOf(ours) === hostOf(theirs)
  const sameWords = agrees(title) || (text === 'same' && title !== 'renumbered')
  const isOtherEdition = text === 'different' || file === 'different' || (date === 'far' && isRepeated('title'))

  const isOwnPage = link === 'same' && /[/?#]/.test(ours) && !isRepeated('linkKey')
  if (isOwnPage && (sameWords || file !== 'different')) return true
  if (guid === 'same' && !isRepeated('guid')) {
    if (WORLDWIDE_GUID.test(a.guid ?? '') && (date === 'same' || title === 'related' || sameWords)) return true
    const mayBeOneStory = !isOtherEdition && (isOneSite || date !== 'far') && !isRepeated('title')
    if (agrees(title) && (date === 'same' || mayBeOneStory)) return true
  }
  if (file === 'same' && sameWords && !isRepeated('file')) return true
  if (!isOneSite || link === 'renumbered') return false
  if (link === 'similar' && !isRepeated('slug')) {
    if (sameWords || (pathOf(ours) === pathOf(theirs) && date === 'same')) return true
  }
  // The same headline on one site, if it is too long to recur, or with the same time, text or path.
  if (title !== 'same' || date === 'far' || isOtherEdition) return false
  if (isRepeated('title')) return date === 'same' && (link === 'same' || text === 'same')
  return a.title.length >= LONG_TITLE || date === 'same' || text === 'same' || pathOf(ours) === pathOf(theirs)
}
