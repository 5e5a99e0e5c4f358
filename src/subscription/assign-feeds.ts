import { isDeepStrictEqual } from 'node:util'
import { READ_WITH_OTHER_OPTIONS } from '../domain/feed-state.js'
import { POST_STATES } from '../domain/post.js'
import type { Store } from '../store/store.js'
import type { SubscriptionRow } from '../store/subscriptions.js'
import { fetchKeyOf } from './fetch-options.js'
import { joinFeed } from './relocate.js'
import type { SubscriptionSettings } from './subscription.js'

interface Member {
  row: SubscriptionRow
  settings: SubscriptionSettings
}
type Group = [Member, ...Member[]]

/** The options that can change what a server answers, or which items are read from it. */
const CONTENT_OPTIONS = ['headers', 'user_agent', 'proxy', 'scrape'] as const

/**
 * Gives the running subscriptions of one address a feed for each set of fetch options among them. `members` are oldest
 * first. Returns the rows of those that changed feed.
 */
export function assignFeeds(store: Store, members: Member[], now: number): SubscriptionRow[] {
  const groups = new Map<string, Group>()
  // One that has never been polled has no history to keep, so it comes last in choosing a feed.
  for (const member of members.toSorted((a, b) => Number(a.row.phase === 'new') - Number(b.row.phase === 'new'))) {
    const key = fetchKeyOf(member.settings)
    if (!groups.get(key)?.push(member)) groups.set(key, [member])
  }

  const feedIds = new Map<string, number>()
  for (const [key, group] of groups) {
    const polled = group.filter(({ row }, index) => index === 0 || row.phase !== 'new')
    const unchanged = polled.find(({ row }) => store.feeds.fetchKeyOf(row.feedId) === key)
    if (unchanged) feedIds.set(key, unchanged.row.feedId)
  }

  const keyless = groups.size > 1 ? members.filter(({ row }) => store.feeds.fetchKeyOf(row.feedId) === null) : []
  const moved: SubscriptionRow[] = []
  const marked: number[] = []
  for (const [key, group] of groups) {
    const [first] = group
    const from = first.row.feedId
    const isTaken = [...feedIds.values()].includes(from)
    const isCopy = isTaken && !feedIds.has(key)
    const leaving = group.filter(({ row }) => row.feedId === from).map(({ row }) => row)
    const feedId = feedIds.get(key) ?? (isCopy ? copyFeed(store, from, leaving) : from)
    if (!feedIds.has(key)) store.feeds.setFetchKey(feedId, key)
    feedIds.set(key, feedId)
    if (wasFetchedOtherwise(first, keyless)) marked.push(feedId)
    for (const { row } of group) {
      if (row.feedId === feedId) continue
      const isCopied = isCopy && row.feedId === from
      moved.push(isCopied ? store.subscriptions.update(row.id, { feedId }) : joinFeed(store, row, feedId, now))
    }
  }
  // Only now, so that no copy inherits the mark.
  for (const id of marked) store.feeds.update(id, { readKey: READ_WITH_OTHER_OPTIONS })
  return moved
}

/** `sharing` are on a feed from a database of format 1, where the oldest subscription that set an option decided it. */
function wasFetchedOtherwise(member: Member, sharing: Member[]): boolean {
  const polled = sharing.filter(({ row }) => row.phase === 'live')
  const used = (option: (typeof CONTENT_OPTIONS)[number]) =>
    polled.map(({ settings }) => settings.options[option]).find((value) => value !== undefined)
  const { options } = member.settings
  return polled.includes(member) && CONTENT_OPTIONS.some((option) => !isDeepStrictEqual(options[option], used(option)))
}

/**
 * Makes a feed with the same window and items, and moves these subscriptions' posts to it, so that they go on where they
 * were. Where the address led is not copied: it may have been reached with another's headers or trust.
 */
function copyFeed(store: Store, feedId: number, leaving: SubscriptionRow[]): number {
  const { url, title, siteUrl, retryAt, ttl, readKey, order, goodAt, ...feed } = store.feeds.get(feedId)
  const hasHistory = leaving.some(({ phase }) => phase !== 'new')
  const copyId = store.feeds.insert({
    url,
    title,
    siteUrl,
    retryAt,
    ...(hasHistory && { ttl, readKey, order, goodAt }),
  })
  const { window, missing } = hasHistory ? feed : { window: [], missing: [] }
  const posts = leaving.flatMap(({ id }) => store.posts.ofSubscription(id, [...POST_STATES]))

  const copies = new Map<number, number>()
  // In order, since rising ids tell which end a feed grows at.
  for (const id of [...new Set([...window, ...missing, ...posts.map(({ itemId }) => itemId)])].sort((a, b) => a - b)) {
    const item = store.items.find(id)
    if (item?.feedId === feedId) copies.set(id, store.items.copy(item, copyId))
  }
  for (const { id, itemId } of posts) if (copies.has(itemId)) store.posts.relink(id, { itemId: copies.get(itemId) })
  const copied = (ids: number[]) => ids.flatMap((id) => copies.get(id) ?? [])
  store.feeds.update(copyId, { window: copied(window), missing: copied(missing) })
  return copyId
}
