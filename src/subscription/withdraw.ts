import { isDelivered } from '../domain/delivery.js'
import type { Reason } from '../domain/reason.js'
import type { Post } from '../store/posts.js'
import type { Store } from '../store/store.js'

/** Ends a waiting post whose item left the feed. If some of its messages are out already, it is sent as it stands. */
export function withdraw(store: Store, post: Post, reason: Reason, now: number): void {
  const delivery = store.deliveries.get(post.deliveryId)
  const parts = delivery?.parts.filter(isDelivered) ?? []
  if (!delivery || parts.length === 0 || post.state !== 'held') {
    store.posts.move(post, { state: 'withdrawn', reason }, now)
    return
  }
  store.deliveries.save({ ...delivery, parts })
  store.deliveries.setFollowUp(delivery.id, now)
  store.posts.move(post, { state: 'sent', reason: { code: 'posted-in-part' } }, now)
}
