import type { Identity } from '../identity.js'
import { addressIn, agrees, fileNameOf, likenessOf } from './likeness.js'
import { hostOf, isParticular, pathOf, slugOf } from './link-parts.js'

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
  const [host, otherHost] = [`.${hostOf(ours)}`, `.${hostOf(theirs)}`]
  const isOneSite = link !== 'unknown' && (host.endsWith(otherHost) || otherHost.endsWith(host))
  const isOnePath = pathOf(ours) === pathOf(theirs)
  const sameWords = agrees(title) || title === 'swapped' || (text === 'same' && title !== 'renumbered')
  const isOtherEdition = text === 'different' || file === 'different' || (date === 'far' && isRepeated('title'))

  const isOwnPage = link === 'same' && /[/?#]/.test(ours) && !isRepeated('linkKey')
  if (isOwnPage && (sameWords || file !== 'different')) return true
  if (guid === 'same' && !isRepeated('guid')) {
    const id = a.guid ?? ''
    if (WORLDWIDE_GUID.test(id) && (date === 'same' || title === 'related' || sameWords)) return true
    const mayBeOneStory = !isOtherEdition && (isOneSite || date !== 'far' || id.includes(':')) && !isRepeated('title')
    if (agrees(title) && (date === 'same' || mayBeOneStory)) return true
  }
  if (file === 'same' && sameWords && isOneFile(a.file ?? '', b.file ?? '') && !isRepeated('file')) return true
  if (!isOneSite) return false

  const slug = slugOf(ours)
  if (link === 'renumbered') {
    const hasOneName = isOnePath || (slug !== null && slug === slugOf(theirs) && isParticular(slug))
    return hasOneName && title === 'same' && date === 'same' && !isOtherEdition
  }
  if (link === 'similar' && !isRepeated('slug')) {
    if (isOnePath ? sameWords || date === 'same' || isParticular(slug ?? '') : sameWords && !isOtherEdition) return true
  }
  // The same headline on one site, if it is too long to recur, or with the same time, text or path.
  if (title !== 'same' || date === 'far' || isOtherEdition) return false
  if (isRepeated('title')) return date === 'same' && (link === 'same' || text === 'same')
  return a.title.length >= LONG_TITLE || date === 'same' || text === 'same' || isOnePath
}

/** Many shows have an episode-12.mp3. A counter puts its own address in front of the file's. */
function isOneFile(a: string, b: string): boolean {
  const [first, second] = [pathOf(addressIn(a)), pathOf(addressIn(b))]
  return first.endsWith(second) || second.endsWith(first) || isParticular(fileNameOf(a) ?? '')
}
