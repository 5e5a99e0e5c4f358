// The weight of the evidence that two entries of one feed are one story. Above 0 they are. docs/identity.md gives the
// cases that these numbers must decide, and test/domain/matching holds them.
import { linkKey } from '../../text/links.js'
import type { Identity } from '../identity.js'
import { EARLIEST_DATE } from '../plausible-date.js'
import { agrees, type Likeness } from './likeness.js'
import type { IsRepeated, ValueName } from './repeated-values.js'

/** A field that a feed may change on all its entries at once. */
export type Volatile = 'guid' | 'link' | 'date'

const WEIGHTS: { [Field in keyof Likeness]: Record<Likeness[Field], number> } = {
  guid: { same: 6, different: -6, unknown: 0 },
  link: { same: 6, similar: 2, renumbered: -6, different: -3, unknown: 0 },
  title: { same: 6, similar: 2, related: -1, renumbered: -4, different: -4, unknown: 0 },
  date: { same: 7, near: -2, far: -8, unknown: 0 },
  text: { same: 6, similar: 2, reworded: 2, related: 0, different: -6, unknown: 0 },
  file: { same: 4, resized: 0, different: -7, unknown: 0 },
}
/** A guid that is the link is no second witness, so the two are weighed together. */
const PERMALINK: typeof WEIGHTS.link = { same: 8, similar: 2, renumbered: -8, different: -5, unknown: 0 }
/** A day with no time is shared by chance, and so is a date that is none. */
const SAME_ROUGH_DATE = 4
/** A reissue has a new guid, link and date. The same file under the same words outweighs all three. */
const REISSUE = 20
/** A link with an id or a headline in it is no fixed page, and so stays one story however much is updated. */
const ARTICLE = 4
const ARTICLE_ADDRESS = /\d{3}|(-[^-/]{1,40}){3}/
/** Any other link that stays under a new guid and headline may be a page that always shows the latest story. */
const FIXED_PAGE = 4
/** For agreeing in a value that many stories have. It only settles a tie. */
const REPEATED = 1
const DAY = 86_400_000

export interface FeedContext {
  isRepeated: IsRepeated
  /** These changed on most entries of the document in hand, and so count for nothing. */
  volatile: Volatile[]
}

export function weigh(a: Identity, b: Identity, likeness: Likeness, { isRepeated, volatile }: FeedContext): number {
  const { guid, link, title, date, text, file } = likeness
  const count = (name: ValueName, weight: number) =>
    weight > REPEATED && (isRepeated(name, a) || isRepeated(name, b)) ? REPEATED : weight
  const unless = (field: Volatile, weight: number) => (volatile.includes(field) ? 0 : weight)

  const linkValue = link === 'similar' ? 'slug' : 'link'
  const isFixedPage = link === 'same' && guid === 'different' && !agrees(title) && !namesArticle(a)
  const linkWeight = isFixedPage ? FIXED_PAGE : WEIGHTS.link[link]
  const address =
    isPermalink(a) && isPermalink(b)
      ? unless('link', count(linkValue, PERMALINK[link]))
      : unless('guid', count('guid', WEIGHTS.guid[guid])) + unless('link', count(linkValue, linkWeight))
  // Over the same text, another number in the headline is a corrected figure and not the next episode.
  const isRecount = title === 'renumbered' && WEIGHTS.text[text] > 0 && !isRepeated('text', a)
  const isRough = date === 'same' && a.date !== null && (a.date % DAY === 0 || a.date < EARLIEST_DATE)
  const isRetitled = text === 'same' && title !== 'renumbered' && link !== 'same' && !isRepeated('text', a)
  const isReissue = file === 'same' && (agrees(title) ? text !== 'different' : isRetitled)
  const isArticle = link === 'same' && guid !== 'different' && agrees(title) && namesArticle(a)
  // Editions share their fixed phrases, so with a later date a partly new text counts as another.
  const isLater = date === 'far' && !volatile.includes('date')
  const isNewText = isLater && !isArticle && (text === 'reworded' || text === 'related')
  return (
    address +
    (isArticle && !isRepeated('link', a) ? ARTICLE : 0) +
    count('title', WEIGHTS.title[isRecount ? 'related' : title]) +
    unless('date', count('date', isRough ? SAME_ROUGH_DATE : WEIGHTS.date[date])) +
    count('text', WEIGHTS.text[isNewText ? 'different' : text]) +
    count('file', isReissue ? REISSUE : WEIGHTS.file[file])
  )
}

function isPermalink(identity: Identity): boolean {
  return identity.guid !== null && /^https?:/.test(identity.guid) && linkKey(identity.guid) === identity.linkKey
}

function namesArticle({ linkKey: key }: Identity): boolean {
  return ARTICLE_ADDRESS.test(key?.replace(/^[^/?#]*/, '') ?? '')
}
