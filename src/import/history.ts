import type { Config } from '../config/load.js'
import type { FirstEvent } from '../domain/post-event.js'
import { Chats } from '../store/known-chats.js'
import type { Rss2telegramRow } from '../store/sqlite/rss2telegram-rows.js'
import type { Store } from '../store/store.js'
import { declareFeeds } from '../subscription/declare.js'
import { linkKey } from '../text/links.js'

const RECENT = 86_400_000
/** A row younger than this may still be in any feed, so it is recorded for all of them. */
const STILL_SHOWN = 90 * RECENT

interface Subscriber {
  subscriptionId: number
  feedId: number
  chat: string
  site: string
}

type ImportedAs = Extract<FirstEvent, { kind: 'imported' }>['as']

const siteOf = (url: string) => URL.parse(url)?.hostname.split('.').slice(-2).join('.') ?? ''
const agree = (a: Pick<Rss2telegramRow, 'title' | 'date'>, b: typeof a) => a.title === b.title || a.date === b.date
const timeOf = ({ publishAt, date }: Rss2telegramRow) => publishAt ?? date ?? 0

/**
 * Stores rss2telegram's rows as items that have left their feed, so that the first poll recognises those it shows.
 * The old table does not say which feed a row came from: a pending row is offered to every feed, and a sent one is
 * filed under the likeliest and skipped by the others.
 */
export function importHistory(news: Rss2telegramRow[], config: Config, store: Store, now: number) {
  const counts = { sent: 0, pending: 0, old: 0 }
  const readable = news.filter(({ title, link }) => title || link)

  store.transaction(() => {
    const chats = new Chats(store.chats)
    const subscribers = [...declareFeeds(store, config, now)].map(([subscriptionId, { url, chat }]): Subscriber => {
      return { subscriptionId, feedId: store.subscriptions.get(subscriptionId).feedId, chat, site: siteOf(url) }
    })
    for (const rows of storiesIn(readable)) {
      const sent = rows.filter(({ messageId }) => messageId > 0)
      const row = (sent.at(-1) ?? rows.at(-1)) as Rss2telegramRow
      const likeliest = subscribers.find(({ site }) => site === siteOf(row.link)) ?? (subscribers[0] as Subscriber)
      const affected = now - timeOf(row) < STILL_SHOWN ? subscribers : [likeliest]
      if (sent.length > 0) {
        counts.sent++
        const postId = record(store, likeliest, row, 'sent', now)
        if (postId === null) continue
        recordMessages(store, chats, postId, likeliest, sent)
        for (const subscriber of affected) record(store, subscriber, row, { duplicateOf: postId }, now)
      } else if (now - timeOf(row) < RECENT) {
        counts.pending++
        for (const subscriber of subscribers) record(store, subscriber, row, 'pending', now)
      } else {
        counts.old++
        for (const subscriber of affected) record(store, subscriber, row, 'old', now)
      }
    }
    // If the old bot was at work until now, what it has not seen is news and not backlog.
    if (readable.some((row) => now - timeOf(row) < RECENT)) {
      for (const { subscriptionId, feedId } of subscribers) {
        if (store.subscriptions.get(subscriptionId).phase !== 'new') continue
        store.subscriptions.update(subscriptionId, { phase: 'resuming' })
        store.feeds.savePoll(feedId, { ...store.feeds.get(feedId), goodAt: now })
      }
    }
  })
  return { ...counts, unreadable: news.filter(({ title, link }) => !title && !link).map(({ id }) => id) }
}

/** The rows of each story. Sent rows that share only their link, as a podcast's episodes may, are different stories. */
function storiesIn(news: Rss2telegramRow[]): Rss2telegramRow[][] {
  const byLink = new Map<string, Rss2telegramRow[][]>()
  for (const row of news) {
    const key = row.link ? linkKey(row.link) : row.title
    const stories = byLink.get(key) ?? []
    byLink.set(key, stories)
    const isAnother = (other: Rss2telegramRow) => row.messageId > 0 && other.messageId > 0 && !agree(row, other)
    const story = stories.find((rows) => !rows.some(isAnother))
    if (story) story.push(row)
    else stories.push([row])
  }
  return [...byLink.values()].flat()
}

/** Returns the post's id, or null if the feed knows the story already. */
function record(store: Store, subscriber: Subscriber, row: Rss2telegramRow, as: ImportedAs, now: number) {
  const { subscriptionId, feedId, chat } = subscriber
  const { title, date, link } = row
  const identity = { guid: null, linkKey: link ? linkKey(link) : null, title, date, text: null, file: null }
  const known = store.items.resembling(feedId, [identity])
  if (known.some((item) => item.linkKey === identity.linkKey && agree(item, row))) return null
  const itemId = store.items.insert(feedId, { ...identity, fingerprint: '', link: link || null })
  store.items.leave(itemId, { absence: 'trimmed', shownAt: null }, now)
  const event = { kind: 'imported', as, at: timeOf(row) || now } as const
  return store.posts.create({ subscriptionId, itemId, chat }, event, undefined, now).id
}

function recordMessages(
  store: Store,
  chats: Chats,
  postId: number,
  { chat }: Subscriber,
  sent: Rss2telegramRow[],
): void {
  const last = sent.at(-1) as Rss2telegramRow
  const chatId = last.chatId ?? (Number(chat) || null)
  const delivery = store.deliveries.insert({ chat, chatId, parts: [], rendering: null, form: 'linked', doubt: null })
  store.deliveries.save({ ...delivery, sentAt: timeOf(last) || null })
  store.deliveries.addMessages(
    delivery.id,
    chatId ?? 0,
    sent.map(({ messageId }) => messageId),
  )
  store.posts.relink(postId, { deliveryId: delivery.id })
  if (chatId !== null) chats.sawMessage(String(chatId), last.messageId)
}
