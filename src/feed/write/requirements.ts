import type { Item } from '../item.js'
import type { FeedToWrite } from './values.js'

export const FEED_FORMATS = ['atom', 'rss2', 'rss1', 'json'] as const
export type FeedFormat = (typeof FEED_FORMATS)[number]

export const FORMAT_NAMES: Record<FeedFormat, string> = {
  atom: 'Atom',
  rss2: 'RSS 2.0',
  rss1: 'RSS 1.0',
  json: 'JSON Feed',
}

/** What the format's specification requires and the feed lacks, each with the flag that supplies it. */
export function missingFor(format: FeedFormat, { feed, items }: FeedToWrite): string[] {
  const ofFeed = (value: unknown, what: string) => (value ? [] : [what])
  const ofItems = (has: (item: Item) => unknown, what: string, flag: string) => {
    const lacking = items.filter((item) => !has(item)).length
    return lacking === 0 ? [] : [`${what} for ${lacking} of ${items.length} items (${flag})`]
  }
  const title = ofFeed(feed.title, 'a title (--title)')
  const channel = [...title, ...ofFeed(feed.link, 'a link to the site (--link)')]
  switch (format) {
    case 'atom':
      return [
        ...title,
        ...ofFeed(feed.authors.length > 0 || items.every(({ authors }) => authors.length > 0), 'an author (--author)'),
        ...ofFeed(feed.updated || items.length > 0, 'a date (--date)'),
        ...ofItems((item) => item.updated ?? item.published, 'a date', '--date'),
      ]
    case 'rss2':
      return [...channel, ...ofItems((item) => item.title ?? item.summary, 'a title or a summary', '--item-title')]
    case 'rss1':
      return [
        ...channel,
        ...ofItems((item) => item.title, 'a title', '--item-title'),
        ...ofItems((item) => item.link, 'a link', '--item-link'),
      ]
    case 'json':
      return title
  }
}
