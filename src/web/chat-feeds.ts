import { hash } from 'node:crypto'
import type { FeedInfo, Item } from '../feed/item.js'
import { urnOf } from '../feed/write/values.js'
import { type FeedFormat, writeFeed } from '../feed/write/write.js'
import { ownAddressesOf } from '../prepare/own-addresses.js'
import type { Subscription } from '../subscription/subscription.js'
import { ExpiringCache } from './expiring-cache.js'
import { publicItem } from './public-item.js'
import type { WebParts } from './web-parts.js'

export interface ServedFeed {
  type: string
  body: Buffer
  etag: string
}

const MOST_ITEMS = 50
const REWRITE_AFTER = 5000
const FORMATS = new Map<string, { format: FeedFormat; type: string }>([
  ['atom', { format: 'atom', type: 'application/atom+xml' }],
  ['rss', { format: 'rss2', type: 'application/rss+xml' }],
  ['rdf', { format: 'rss1', type: 'application/rdf+xml' }],
  ['json', { format: 'json', type: 'application/feed+json' }],
])

const iso = (time: number) => new Date(time).toISOString()

/** Each chat's sent posts as a feed, from those of its subscriptions that have `serve` on. */
export class ChatFeeds {
  readonly #written: ExpiringCache<ServedFeed>

  constructor(private readonly parts: WebParts) {
    this.#written = new ExpiringCache(parts.clock, () => REWRITE_AFTER)
  }

  /** `name` is a chat's id, or its public name without the @. Null if nothing is served under it. */
  find(name: string, extension: string): ServedFeed | null {
    const { subscriptions, chats } = this.parts
    const kind = FORMATS.get(extension)
    const chat = chats.canonical(/^-?\d+$/.test(name) ? name : `@${name.toLowerCase()}`)
    const serving = subscriptions.all().filter((each) => each.options.serve && chats.canonical(each.chat) === chat)
    if (!kind || serving.length === 0) return null
    // With the subscriptions in the key, one that opts out is gone at once.
    return this.#written.get(`${extension} ${chat} ${serving.map(({ id }) => id)}`, () => {
      const body = Buffer.from(this.#write(chat, serving, kind.format))
      return { type: kind.type, body, etag: `"${hash('sha256', body, 'base64url')}"` }
    })
  }

  #write(chat: string, serving: Subscription[], format: FeedFormat): string {
    const title = serving.find((each) => each.chat.startsWith('@'))?.chat ?? chat
    const link = `https://t.me/${title.startsWith('@') ? title.slice(1) : `c/${title.replace(/^-(100)?/, '')}`}`
    const feed: FeedInfo = {
      format: 'atom',
      title,
      link,
      description: `Posts of ${title} on Telegram`,
      language: null,
      authors: [title],
      updated: null,
      ttl: null,
    }
    // An empty feed needs a date too. A fixed one keeps its ETag from changing.
    const options = { validate: false, date: iso(0), itemLink: format === 'rss1' ? link : undefined }
    return writeFeed({ feed, items: this.#items(chat, serving) }, format, options)
  }

  #items(chat: string, serving: Subscription[]): Item[] {
    const { store, chats } = this.parts
    return serving
      .flatMap(({ id, options }) => store.webQueries.lastSent(id, MOST_ITEMS).map((post) => ({ ...post, options })))
      .filter((post) => chats.canonical(post.chat) === chat)
      .sort((a, b) => b.sentAt - a.sentAt || b.id - a.id)
      .slice(0, MOST_ITEMS)
      .map(({ id, itemId, sentAt, options }) => {
        const row = store.items.get(itemId)
        const item = store.items.whole(row)
        return {
          ...publicItem(
            { ...item, title: item.title ?? row.title },
            ownAddressesOf(store.feeds.get(row.feedId), options),
          ),
          // A source's own ids may change, clash with another feed's, or hold a key.
          id: urnOf([id, sentAt]),
          published: item.published ?? iso(sentAt),
        }
      })
  }
}
