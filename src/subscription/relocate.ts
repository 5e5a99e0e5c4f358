import { matchEntries } from '../domain/identity.js'
import { POST_STATES, type PostState } from '../domain/post.js'
import type { Post } from '../store/posts.js'
import type { Store } from '../store/store.js'
import type { SubscriptionRow } from '../store/subscriptions.js'
import { applyOverrides } from './subscription.js'

const WAITING: PostState[] = ['held', 'review', 'failed']

/** Changes a subscription's route or overrides. Its waiting posts move to a new chat, and its history to a new feed. */
export function relocate(
  store: Store,
  row: SubscriptionRow,
  change: Partial<Pick<SubscriptionRow, 'route' | 'overrides' | 'origin'>>,
  now: number,
): SubscriptionRow {
  const { url, chat } = applyOverrides(change.route ?? row.route, change.overrides ?? row.overrides).route
  const staysAtAddress = url === applyOverrides(row.route, row.overrides).route.url
  const feedId = staysAtAddress ? row.feedId : store.feeds.ensure(url)
  const waiting = store.posts.ofSubscription(row.id, WAITING)
  for (const post of waiting) if (post.chat !== chat) store.posts.relink(post.id, { chat })
  if (feedId === row.feedId) return store.subscriptions.update(row.id, { ...change, feedId })

  for (const post of [...waiting, ...knownAt(store, row)]) carryOver(store, post, feedId, now)
  return store.subscriptions.update(row.id, { ...change, feedId, phase: row.phase === 'new' ? 'new' : 'moved' })
}

/** The finished posts that a new address may show again: those in the old feed's window, or all if it was never read. */
function knownAt(store: Store, { id, feedId, phase }: SubscriptionRow): Post[] {
  const posts =
    phase === 'moved'
      ? store.posts
          .ofSubscription(id, [...POST_STATES])
          .filter(({ itemId }) => store.items.get(itemId).feedId === feedId)
      : store.feeds.get(feedId).window.flatMap((itemId) => store.posts.ofItem(itemId))
  return posts.filter(({ subscriptionId, state }) => subscriptionId === id && !WAITING.includes(state))
}

/** Points the post at its item in the other feed, where the next poll recognises it. */
function carryOver(store: Store, post: Post, feedId: number, now: number): void {
  const item = store.items.get(post.itemId)
  if (item.feedId === feedId) return
  const candidates = [...new Map(store.items.resembling(feedId, [item]).map((each) => [each.id, each])).values()]
  const twin = matchEntries([item], candidates, { document: [item], settled: [], mode: 'auto' }).get(item)
  const earlier = twin && store.posts.ofItem(twin.id).find((each) => each.subscriptionId === post.subscriptionId)
  if (earlier) {
    // The subscription was at this address before, and has its own record of the item.
    store.posts.report(post, { kind: 'duplicated', by: earlier.id }, undefined, now)
    return
  }
  const itemId = twin?.id ?? store.items.insert(feedId, item)
  if (!twin) store.items.leave(itemId, item.absence === 'scrolled' ? 'scrolled' : 'trimmed', now)
  const body = store.items.body(post.itemId)
  if (body && !store.items.body(itemId)) store.items.saveBody(itemId, body)
  store.posts.relink(post.id, { itemId })
}
