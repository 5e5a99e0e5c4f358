import type { RenderedVersion, Rendering } from '../../domain/delivery.js'
import type { Delivery } from '../../store/deliveries.js'
import type { ItemRow } from '../../store/items.js'
import type { Post } from '../../store/posts.js'
import type { Store } from '../../store/store.js'
import type { Subscriptions } from '../../subscription/registry.js'
import type { Subscription } from '../../subscription/subscription.js'

/** A sent post and what its feed says of it now. */
export interface SentPost {
  post: Post
  row: ItemRow
  /** Taken back by the source. */
  gone: boolean
}

/** One delivery being brought up to date. `delivery` and `requests` change as it goes. */
export interface Revision {
  delivery: Delivery
  chatId: number
  rendering: Rendering
  subscription: Subscription
  posts: SentPost[]
  requests: number
}

/** Null if the delivery cannot be revised. One whose messages are deleted can, since its Telegraph page may be left. */
export function loadRevision(delivery: Delivery, store: Store, subscriptions: Subscriptions): Revision | null {
  const { rendering, chatId, parts } = delivery
  const stored = store.posts.ofDelivery(delivery.id)
  const subscription = subscriptions.get(stored[0]?.subscriptionId ?? 0)
  const isOut = ({ state }: Post) => state === 'sent' || state === 'retracted'
  const addressable = parts.length === 0 || parts.some(({ ids }) => ids?.length)
  if (!rendering || chatId === null || !subscription || !stored.every(isOut) || !addressable) return null
  const posts = stored.map((post) => {
    const row = store.items.get(post.itemId)
    const removed = row.absence === 'removed' && subscription.options.on_removed !== 'keep'
    return { post, row, gone: removed || (post.state === 'retracted' && row.absence !== null) }
  })
  return { delivery, chatId, rendering, subscription, posts, requests: 0 }
}

export function saveRevision(job: Revision, change: Partial<Delivery>, store: Store): void {
  job.delivery = { ...job.delivery, ...change }
  store.deliveries.save(job.delivery)
}

/** Changes what is stored of the version that one post shows. */
export function saveVersion(job: Revision, postId: number, change: Partial<RenderedVersion>, store: Store): void {
  const { rendering } = job.delivery
  const version = rendering?.sources[postId]
  if (!rendering || !version) return
  const sources = { ...rendering.sources, [postId]: { ...version, ...change } }
  saveRevision(job, { rendering: { ...rendering, sources } }, store)
}
