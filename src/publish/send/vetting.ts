import type { Item } from '../../feed/item.js'
import { judge } from '../../filter/judge.js'
import type { Models } from '../../learning/models.js'
import type { PageCheck } from '../../prepare/pages.js'
import type { ItemRow } from '../../store/items.js'
import type { Chats } from '../../store/known-chats.js'
import type { Move, Post } from '../../store/posts.js'
import type { Store } from '../../store/store.js'
import { outsideQuietHours } from '../../subscription/admission.js'
import type { Subscription } from '../../subscription/subscription.js'

/** A page that neither answers nor is gone is tried after 1, 2, ... minutes, this many times. */
const PAGE_TRIES = 10

/** A queue that runs into the quiet hours stops there. */
export function quietMove(post: Post, { options }: Subscription, now: number): Move | null {
  const publishAt = post.timedBy === 'hurried' ? now : outsideQuietHours(now, options)
  return publishAt > now ? { state: 'held', reason: { code: 'quiet-hours' }, publishAt } : null
}

/** Whether the page decides about an item that its feed no longer shows. */
export function goesByPage({ absence }: ItemRow, { options }: Subscription): boolean {
  return absence === 'scrolled' && options.scrolled_off === 'check-link'
}

/** What becomes of a due post whose item is absent at its re-check. Null if it may go out all the same. */
export function absenceMove(post: Post, row: ItemRow, page: PageCheck | null, now: number): Move | null {
  if (!page) return { state: 'withdrawn', reason: { code: row.absence === 'scrolled' ? 'scrolled-off' : 'left-feed' } }
  if (page.kind === 'answers') return null
  const { error } = page
  const attempts = post.attempts + 1
  if (page.kind === 'gone' || attempts >= PAGE_TRIES)
    return { state: 'withdrawn', reason: { code: 'page-gone', error } }
  return { state: 'held', reason: { code: 'recheck-failed', error }, attempts, publishAt: now + attempts * 60_000 }
}

/** Applies the rules, the model and dedupe to the version that is about to go out. Null if it may. */
export function refusalMove(
  { post, row, item }: { post: Post; row: ItemRow; item: Item },
  subscription: Subscription,
  { store, models, chats }: { store: Store; models: Models; chats: Chats },
): Move | null {
  const verdict = judge(item, subscription.options, models.of(subscription), post.clearance)
  if (verdict.state !== 'held') return verdict
  if (!subscription.options.dedupe || post.clearance === 'released' || row.linkKey === null) return null
  const twin = store.posts.twin(row.linkKey, row.feedId, chats.namesOf(chats.canonical(post.chat)))
  return twin ? { state: 'skipped', reason: { code: 'duplicate', post: twin.id } } : null
}
