import { matchEntries } from '../poll/identity.js'
import type { Post } from '../store/posts.js'
import type { Store } from '../store/store.js'
import type { SubscriptionRow } from '../store/subscriptions.js'
import { applyOverrides } from './subscription.js'

/** Changes a subscription's route or overrides. Its waiting posts follow it to the new feed or chat. */
export function relocate(
  store: Store,
  row: SubscriptionRow,
  change: Partial<Pick<SubscriptionRow, 'route' | 'overrides' | 'origin'>>,
  now: number,
): SubscriptionRow {
  const { url, chat } = applyOverrides(change.route ?? row.route, change.overrides ?? row.overrides).route
  const feedId = store.feeds.ensure(url)
  const moved = feedId !== row.feedId
  for (const post of store.posts.ofSubscription(row.id, ['held', 'review', 'failed'])) {
    if (post.chat !== chat) store.posts.amend(post.id, { chat })
    if (moved) carryOver(store, post, feedId, now)
  }
  // What the new address already shows is backlog, as for any first poll.
  return store.subscriptions.update(row.id, { ...change, feedId, phase: moved ? 'new' : row.phase })
}

/** Points the post at its item in the other feed, where the next poll confirms or withdraws it. */
function carryOver(store: Store, post: Post, feedId: number, now: number): void {
  const item = store.items.get(post.itemId)
  const candidates = [...new Map(store.items.resembling(feedId, [item]).map((each) => [each.id, each])).values()]
  const twin = matchEntries([item], candidates, { document: [item], settled: [], mode: 'auto' }).get(item)
  const earlier = twin && store.posts.ofItem(twin.id).find((each) => each.subscriptionId === post.subscriptionId)
  if (earlier) {
    // The subscription was at this address before, and has its own record of the item.
    store.posts.move(post, { state: 'skipped', reason: { code: 'duplicate', post: earlier.id } }, now)
    return
  }
  const itemId = twin?.id ?? store.items.insert(feedId, item)
  if (!twin) store.items.leave(itemId, 'trimmed', now)
  const body = store.items.body(post.itemId)
  if (body && !store.items.body(itemId)) store.items.saveBody(itemId, body)
  store.posts.amend(post.id, { itemId })
}
