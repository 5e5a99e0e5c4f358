import { generateRssFeed, type RssFeed } from 'feedsmith'
import { isWebAddress } from '../address.js'
import type { Item } from '../item.js'
import { protectApostrophes } from './feedsmith.js'
import { attachmentsOf, escapeIfAmbiguous, type FeedToWrite, laterChange, mimeOf } from './values.js'

export function writeRss2({ feed, items, self }: FeedToWrite): string {
  return generateRssFeed(
    protectApostrophes({
      title: escapeIfAmbiguous(feed.title ?? ''),
      link: feed.link ?? undefined,
      description: escapeIfAmbiguous(feed.description ?? ''),
      language: feed.language ?? undefined,
      lastBuildDate: feed.updated ?? undefined,
      ttl: feed.ttl ?? undefined,
      generator: 'feedgate',
      dc: { creators: feed.authors.map(escapeIfAmbiguous) },
      atom: { links: self ? [{ rel: 'self', href: self, type: 'application/rss+xml' }] : [] },
      items: items.map(itemOf),
    }),
  )
}

function itemOf(item: Item): RssFeed.Item<string> {
  const files = attachmentsOf(item)
  return {
    title: escapeIfAmbiguous(item.title ?? ''),
    link: item.link ?? undefined,
    guid: item.id ? { value: item.id, isPermaLink: item.id === item.link && isWebAddress(item.id) } : undefined,
    pubDate: item.published ?? undefined,
    // RSS dates stop at seconds.
    atom: {
      published: item.published?.endsWith('.000Z') ? undefined : (item.published ?? undefined),
      updated: laterChange(item),
    },
    // RSS's own author must be an e-mail address.
    dc: { creators: item.authors.map(escapeIfAmbiguous) },
    categories: item.categories.map((name) => ({ name: escapeIfAmbiguous(name) })),
    description: item.summary ?? undefined,
    content: { encoded: item.content ?? undefined },
    comments: item.comments ?? undefined,
    // Many readers take only one enclosure, so the other files go in Media RSS.
    enclosures: files.slice(0, 1).map((media) => ({ url: media.url, type: mimeOf(media), length: media.size ?? 0 })),
    media: {
      contents: files.slice(1).map(({ url, kind, mime, size }) => ({
        url,
        medium: kind,
        type: mime ?? undefined,
        fileSize: size ?? undefined,
      })),
    },
  }
}
