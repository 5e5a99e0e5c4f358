import type { Identity } from '../identity.js'
import { likenessOf } from './likeness.js'
import { groupBy, VALUES } from './repeated-values.js'
import type { Volatile } from './weigh.js'

const FIELDS: Volatile[] = ['guid', 'link', 'date']

/**
 * The fields that changed on most of a document's known entries at once, as when a site moves or signs its links anew.
 * `changed` are paired with `stored` by their titles, and `unchanged` counts the other known entries. Null if the
 * document has too few known entries to tell. `lately` is what the feed was last seen to change.
 */
export function volatileFields(
  changed: Identity[],
  stored: Identity[],
  unchanged: number,
  lately: Volatile[],
): Volatile[] | null {
  if (Math.min(changed.length, stored.length) <= Math.max(unchanged, 1)) return unchanged > 1 ? [] : null
  const byTitle = groupBy(stored, VALUES.title)
  const pairs = [...groupBy(changed, VALUES.title)].flatMap(([title, [entry, ...others]]) => {
    const [item, ...namesakes] = byTitle.get(title) ?? []
    return entry && item && others.length + namesakes.length === 0 ? likenessOf(entry, item) : []
  })
  const known = pairs.length + unchanged
  if (known < 2) return null

  // A feed of regular editions, such as a forecast for each region, keeps its titles too.
  const sameStories = pairs.filter(({ link, date, text, file }) => {
    const isNextEdition = date === 'far' && !lately.includes('date') && (link === 'same' || link === 'renumbered')
    return !isNextEdition && text !== 'different' && file !== 'different'
  })
  const changes = (field: Volatile) => sameStories.filter((pair) => !['same', 'unknown'].includes(pair[field])).length
  return FIELDS.filter((field) => changes(field) * 2 > known)
}
