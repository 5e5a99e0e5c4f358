import { hash } from 'node:crypto'
import { cutTo } from '../text/bounds.js'
import type { FeedInfo, Item } from './item.js'
import { MAX_ADDRESS, MAX_BODY, MAX_LINE, MAX_MEDIA } from './limits.js'

const OWN_NAMES = { count: 1000, length: 20_000 }
/** Lower, because these are copied into every item that names no author. */
const FEED_AUTHORS = { count: 20, length: 300 }
const MAX_MIME = 255

/** The item within the limit of each field. Whatever uses a stored item calls this too, since it may be older. */
export function boundedItem(item: Item): Item {
  return {
    ...item,
    id: item.id && boundedId(item.id),
    title: line(item.title),
    link: address(item.link),
    authors: names(item.authors, OWN_NAMES),
    categories: names(item.categories, OWN_NAMES),
    summary: item.summary && cutTo(item.summary, MAX_BODY),
    content: item.content && cutTo(item.content, MAX_BODY),
    comments: address(item.comments),
    media: item.media
      .slice(0, MAX_MEDIA)
      .filter(({ url }) => address(url))
      .map((media) => ((media.mime?.length ?? 0) > MAX_MIME ? { ...media, mime: null } : media)),
  }
}

export function boundedFeed(feed: FeedInfo): FeedInfo {
  return {
    ...feed,
    title: line(feed.title),
    link: address(feed.link),
    description: line(feed.description),
    language: line(feed.language),
    authors: inheritedAuthors(feed),
  }
}

export const inheritedAuthors = ({ authors }: Pick<FeedInfo, 'authors'>): string[] => names(authors, FEED_AUTHORS)

/** The characters of text that an item holds. */
export function lengthOf({ id, title, link, authors, categories, summary, content, comments, media }: Item): number {
  const texts = [id, title, link, summary, content, comments, ...authors, ...categories, ...media.map(({ url }) => url)]
  return texts.reduce((sum, text) => sum + (text?.length ?? 0), 0)
}

const line = (text: string | null) => text && cutTo(text, MAX_LINE)
/** A part of an address would lead somewhere else. */
const address = (url: string | null) => (url && url.length > MAX_ADDRESS ? null : url)
/** Two ids may differ only at their ends. */
const boundedId = (id: string) => (id.length > MAX_LINE ? `urn:sha256:${hash('sha256', id)}` : id)

function names(all: string[], limit: { count: number; length: number }): string[] {
  const kept: string[] = []
  let room = limit.length
  for (const name of all.slice(0, limit.count)) {
    if (name.length > room) return kept.length > 0 ? kept : [cutTo(name, room)]
    kept.push(name)
    room -= name.length
  }
  return kept
}
