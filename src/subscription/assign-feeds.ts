import { isDeepStrictEqual } from 'node:util'
import { READ_WITH_OTHER_OPTIONS } from '../domain/feed-state.js'
import { POST_STATES } from '../domain/post.js'
import type { Store } from '../store/store.js'
import type { SubscriptionRow } from '../store/subscriptions.js'
import { fetchKeyOf } from './fetch-options.js'
import type { SubscriptionSettings } from './subscription.js'

export interface Member {
  row: SubscriptionRow
  settings: SubscriptionSettings
}
type Group = [Member, ...Member[]]

/**
 * Gives a feed of their own to the running subscriptions whose fetch options are not those of their feed. `members` are
 * all that run on one feed, oldest first. Returns the rows of those that changed feed.
 *
 * Two feeds with a history are never joined, even if their options come to agree: pairing their items could go wrong,
 * and costs a story when it does.
 */
export function assignFeeds(store: Store, feedId: number, members: Member[]): SubscriptionRow[] {
  const storedKey = store.feeds.fetchKeyOf(feedId)
  const groups = new Map<string, Group>()
  for (const member of members) {
    const key = fetchKeyOf(member.settings)
    if (key !== storedKey && !groups.get(key)?.push(member)) groups.set(key, [member])
  }

  const [first] = groups.values()
  // A stopped subscription counts too, since what the feed records meanwhile applies to its posts when it returns.
  const isAlone = (group: Group) => store.subscriptions.ofFeed(feedId).length === group.length
  const keeper = first && (storedKey === null || isAlone(first)) ? first : undefined
  const moved: SubscriptionRow[] = []
  // The group that keeps the feed comes last, so that the others copy the feed as it was.
  for (const [key, group] of [...groups].reverse()) {
    const rows = group.map(({ row }) => row)
    const ownId = group === keeper ? feedId : feedFor(store, feedId, key, rows)
    if (ownId !== feedId) moved.push(...rows.map(({ id }) => store.subscriptions.update(id, { feedId: ownId })))
    if (ownId !== feedId && store.feeds.fetchKeyOf(ownId) === key) continue
    const needsBaseline = storedKey === null && wasReadWithOtherOptions(group, members)
    const hasPolled = rows.some(({ phase }) => phase === 'live' || phase === 'resuming')
    // Where the address led is forgotten if another subscription's headers may have led there.
    store.feeds.setFetchKey(ownId, key, { keepMemory: hasPolled && !needsBaseline })
    if (needsBaseline) store.feeds.update(ownId, { readKey: READ_WITH_OTHER_OPTIONS })
  }
  return moved
}

/** In a database of format 1, the oldest subscription that set `headers` or `scrape` decided it for the whole feed. */
function wasReadWithOtherOptions([{ settings }]: Group, members: Member[]): boolean {
  const polled = members.filter(({ row }) => row.phase === 'live').map((member) => member.settings.options)
  const differs = (option: 'headers' | 'scrape') =>
    !isDeepStrictEqual(settings.options[option], polled.find((options) => options[option] !== undefined)?.[option])
  return polled.length > 0 && (differs('headers') || differs('scrape'))
}

/**
 * The feed for subscriptions that leave `feedId`. New ones join a feed with their key, or start one. Any others get a
 * copy of the feed and its items, so that their posts go on where they were.
 */
function feedFor(store: Store, feedId: number, key: string, leaving: SubscriptionRow[]): number {
  const { url, title, siteUrl, retryAt, ...feed } = store.feeds.get(feedId)
  const posts = leaving.flatMap(({ id }) => store.posts.ofSubscription(id, [...POST_STATES]))
  if (posts.length === 0 && leaving.every(({ phase }) => phase === 'new')) {
    return store.feeds.withKey(url, key) ?? store.feeds.insert({ url, title, siteUrl, retryAt })
  }

  const { ttl, memory, readKey, order, habits, goodAt, window, missing } = feed
  const copyId = store.feeds.insert({ url, title, siteUrl, retryAt, ttl, memory, readKey, order, habits, goodAt })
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
