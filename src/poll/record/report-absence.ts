import { isDelivered } from '../../domain/delivery.js'
import type { LifecycleOptions } from '../../domain/post.js'
import type { Leaving, PageCheck } from '../../domain/post-event.js'
import type { Post } from '../../store/posts.js'
import type { Store } from '../../store/store.js'

/** Tells a post that its feed no longer shows its item. Returns the post if that changed it. Call within a transaction. */
export function reportAbsence(
  store: Store,
  post: Post,
  seen: Leaving & { page?: PageCheck },
  options: LifecycleOptions,
  now: number,
): Post | null {
  const delivery = post.state === 'held' ? store.deliveries.get(post.deliveryId) : undefined
  const parts = delivery?.parts.filter(isDelivered) ?? []
  const changed = store.posts.report(post, { kind: 'absent', ...seen, partlySent: parts.length > 0 }, options, now)
  if (delivery && changed?.state === 'sent') {
    // The unsent messages are dropped, and the sent ones are looked at for a retraction.
    store.deliveries.save({ ...delivery, parts })
    store.deliveries.setFollowUp(delivery.id, now)
  }
  return changed
}
