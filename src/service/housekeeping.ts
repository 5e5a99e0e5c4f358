import { setImmediate as yieldToEventLoop } from 'node:timers/promises'
import type { Store } from '../store/store.js'
import { KEEP_STOPPED_QUEUE } from '../subscription/predecessor.js'

const DAY = 86_400_000
const KEEP_BODIES = 7 * DAY
const KEEP_ITEMS = 90 * DAY

/** Bounds the database, in short transactions. It touches only items that their feed no longer shows. */
export async function cleanUp(store: Store, now: number, stopping?: AbortSignal): Promise<void> {
  for (const { id, stoppedAt } of store.subscriptions.all()) {
    if (stoppedAt === null || now - stoppedAt < KEEP_STOPPED_QUEUE) continue
    store.transaction(() => {
      for (const post of store.posts.ofSubscription(id, ['held', 'review'])) {
        store.posts.report(post, { kind: 'unsubscribed' }, undefined, now)
      }
    })
  }
  const batchJobs = [
    () => store.maintenance.dropBodies(now - KEEP_BODIES),
    () => store.maintenance.forgetItems(now - KEEP_ITEMS),
  ]
  for (const job of batchJobs) {
    while (!stopping?.aborted && store.transaction(job)) await yieldToEventLoop()
  }
  if (!stopping?.aborted) store.maintenance.dropAlerts(now - KEEP_BODIES)
}
