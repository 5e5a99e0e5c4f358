import { UserError } from '../../errors.js'
import type { FeedDocument } from '../item.js'
import { writeAtom } from './atom.js'
import { writeJson } from './json.js'
import { type FeedFormat, FORMAT_NAMES, missingFor } from './requirements.js'
import { writeRss1 } from './rss1.js'
import { writeRss2 } from './rss2.js'
import { type FeedToWrite, idOf } from './values.js'
import { layOut } from './xml.js'

export type { FeedFormat }

export interface WriteOptions {
  pretty?: boolean | undefined
  /** False writes the feed even if it lacks something that the format requires. */
  validate?: boolean | undefined
  /** The address at which the written feed will be served. */
  self?: string | undefined
  /** These three replace the feed's own. */
  title?: string | undefined
  link?: string | undefined
  description?: string | undefined
  /** The rest fill in only where the source has nothing. */
  author?: string | undefined
  /** ISO 8601. */
  date?: string | undefined
  itemTitle?: string | undefined
  itemLink?: string | undefined
}

type Writable = Pick<FeedDocument, 'feed' | 'items'>

const XML_WRITERS = { atom: writeAtom, rss2: writeRss2, rss1: writeRss1 }

export function writeFeed(document: Writable, format: FeedFormat, options: WriteOptions = {}): string {
  const { pretty = false, validate = true } = options
  const publication = completed(document, options)
  const missing = validate ? missingFor(format, publication) : []
  if (missing.length > 0) {
    const list = new Intl.ListFormat('en-GB').format(missing)
    throw new UserError(`${FORMAT_NAMES[format]} needs what the source lacks: ${list}. --no-validate writes it anyway.`)
  }
  return format === 'json' ? writeJson(publication, pretty) : layOut(XML_WRITERS[format](publication), pretty)
}

function completed({ feed, items }: Writable, options: WriteOptions): FeedToWrite {
  const filled = items.map((item) => ({
    ...item,
    title: item.title ?? options.itemTitle ?? null,
    link: item.link ?? options.itemLink ?? null,
    // The id is derived before the link is filled in. Otherwise all items given that link would share one id.
    id: item.id ?? (!item.link && options.itemLink ? idOf(item) : null),
    published: item.published ?? item.updated ?? options.date ?? null,
  }))
  const dates = filled.flatMap((item) => item.updated ?? item.published ?? [])
  const title = options.title ?? feed.title
  return {
    self: options.self,
    items: filled,
    feed: {
      ...feed,
      title,
      link: options.link ?? feed.link,
      description: options.description ?? feed.description ?? title,
      authors: feed.authors.length === 0 && options.author ? [options.author] : feed.authors,
      updated: feed.updated ?? dates.sort().at(-1) ?? options.date ?? null,
    },
  }
}
