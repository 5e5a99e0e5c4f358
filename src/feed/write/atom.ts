import { type AtomFeed, generateAtomFeed } from 'feedsmith'
import type { Item } from '../item.js'
import { BLANK, protectApostrophes } from './feedsmith.js'
import { attachmentsOf, escapeIfAmbiguous, type FeedToWrite, idOf, mimeOf, urnOf } from './values.js'

const people = (names: string[]) => names.map((name) => ({ name: escapeIfAmbiguous(name) }))
const html = (value: string | null) => (value ? { type: 'html', value } : undefined)

export function writeAtom({ feed, items, self }: FeedToWrite): string {
  return generateAtomFeed(
    protectApostrophes({
      id: self ?? feed.link ?? urnOf(feed.title),
      title: { value: feed.title ?? BLANK },
      subtitle: { value: feed.description ?? '' },
      updated: feed.updated ?? undefined,
      authors: people(feed.authors),
      links: [...link('alternate', feed.link), ...link('self', self)],
      xml: { lang: feed.language ?? undefined },
      entries: items.map(entryOf),
    }),
  )
}

function link(rel: string, href: string | null | undefined, type?: string) {
  return href ? [{ rel, href, type }] : []
}

function entryOf(item: Item): AtomFeed.Entry<string> {
  const enclosures = attachmentsOf(item).map((media) => ({
    rel: 'enclosure',
    href: media.url,
    type: mimeOf(media),
    length: media.size ?? undefined,
  }))
  return {
    id: idOf(item),
    title: { value: item.title ?? BLANK },
    links: [...link('alternate', item.link), ...link('replies', item.comments, 'text/html'), ...enclosures],
    published: item.published ?? undefined,
    updated: item.updated ?? item.published ?? undefined,
    authors: people(item.authors),
    categories: item.categories.map((term) => ({ term })),
    summary: html(item.summary),
    // RFC 4287 section 4.1.2: an entry with no link must have content.
    content: html(item.content ?? (item.link ? null : BLANK)),
  }
}
