import { editDelay } from '../../domain/edit-limit.js'
import type { Absence } from '../../domain/feed-state.js'
import type { Reason } from '../../domain/reason.js'
import type { Item } from '../../feed/item.js'
import type { Models } from '../../learning/models.js'
import type { Log } from '../../log.js'
import type { Alerts } from '../../store/alert-recorder.js'
import type { Post } from '../../store/posts.js'
import type { Store } from '../../store/store.js'
import { admit, isTooOld } from '../../subscription/admission.js'
import type { Subscription } from '../../subscription/subscription.js'
import { withdraw } from '../../subscription/withdraw.js'
import { displayUrl } from '../../text/links.js'

/** The times of the poll that saw a change. */
export interface PollTimes {
  startedAt: number
  now: number
  previousGoodPoll: number | null
}

const AFRESH = { clearance: null, timedBy: null, reviewMessageId: null, attempts: 0 }

/** Carries what happened to an item over to its posts. */
export class PostChanges {
  constructor(
    private readonly store: Store,
    private readonly models: Models,
    private readonly alerts: Alerts,
    private readonly log: Log,
  ) {}

  /** Records an item that a subscription will not post. */
  skip(subscription: Subscription, itemId: number, reason: Reason, { now }: PollTimes): void {
    const { id: subscriptionId, chat } = subscription
    this.store.posts.insert({ subscriptionId, itemId, chat, state: 'skipped', reason, detectedAt: now, publishAt: now })
  }

  arrived(subscription: Subscription, itemId: number, item: Item, times: PollTimes): void {
    const { id: subscriptionId, chat } = subscription
    const admission = this.#admit(subscription, item, times)
    const post = this.store.posts.insert({ subscriptionId, itemId, chat, ...admission })
    const { state, publishAt } = admission
    this.#tell(subscription, post, item.title, state, { publishAt: new Date(publishAt).toISOString() })
  }

  /** The feed shows the item again, or another version of it. `before` is the version stored until now. */
  revised(post: Post, subscription: Subscription, item: Item, before: Item | null, times: PollTimes): void {
    if (post.state === 'sent') this.#corrected(post, subscription, times)
    else if (post.state === 'retracted') this.#returned(post, subscription, item.title, times)
    else if (post.state === 'withdrawn') this.#holdAnew(post, subscription, item, times)
    else if (post.state === 'filtered' && before) {
      // Only a correction lifts a filter: a changed rule must not bring out old items one by one.
      const refuses = (version: Item) => this.#admit(subscription, version, times).state === 'filtered'
      if (refuses(before) && !refuses(item)) this.#holdAnew(post, subscription, item, times)
    }
  }

  left(post: Post, subscription: Subscription, absence: Absence, { now }: PollTimes): void {
    if (post.state !== 'held' && post.state !== 'review') return
    const scrolled = absence === 'scrolled'
    if (scrolled && subscription.options.scrolled_off === 'check-link') return
    withdraw(this.store, post, { code: scrolled ? 'scrolled-off' : 'left-feed' }, now)
    this.#tell(subscription, post.id, this.store.items.get(post.itemId).title, 'withdrawn')
    if (scrolled && post.state === 'held' && !subscription.paused) {
      const { id, url, chat } = subscription
      this.alerts.raise(id, { code: 'hold-outlasts-window', feed: displayUrl(url), chat })
    }
  }

  /** Two good fetches running have lacked the item. */
  removed(post: Post, subscription: Subscription, times: PollTimes): void {
    if (post.state === 'sent' && subscription.options.on_removed !== 'keep') this.#followUp(post, times)
  }

  /** Other subscriptions may have kept the feed polled while this one was stopped. */
  caughtUp(subscription: Subscription, times: PollTimes): void {
    for (const post of this.store.posts.ofSubscription(subscription.id, ['sent', 'retracted'])) {
      const { absence, title } = this.store.items.get(post.itemId)
      if (absence === 'removed') this.removed(post, subscription, times)
      else if (absence === null && post.state === 'retracted') this.#returned(post, subscription, title, times)
      else if (absence === null) this.#corrected(post, subscription, times)
    }
  }

  #corrected({ deliveryId }: Post, { options }: Subscription, { now }: PollTimes): void {
    const delivery = options.on_update === 'edit' && this.store.deliveries.get(deliveryId)
    if (delivery) this.store.deliveries.setFollowUp(delivery.id, now + editDelay(delivery.edits))
  }

  /** A mark can be lifted. A deleted post would reach readers a second time, so an admin decides. */
  #returned(post: Post, subscription: Subscription, title: string | null, times: PollTimes): void {
    const { posts, deliveries } = this.store
    const delivery = deliveries.get(post.deliveryId)
    if (post.reason.code !== 'deleted' || !delivery || delivery.parts.length > 0) {
      this.#followUp(post, times)
      return
    }
    const move = { ...AFRESH, publishAt: times.now, deliveryId: null }
    posts.move(post, { state: 'review', reason: { code: 'back-after-deletion' }, ...move }, times.now)
    if (post.chat !== subscription.chat) posts.amend(post.id, { chat: subscription.chat })
    if (posts.ofDelivery(delivery.id).length === 0) deliveries.remove(delivery.id)
    this.#tell(subscription, post.id, title, 'review')
  }

  #followUp({ deliveryId }: Post, { now }: PollTimes): void {
    if (deliveryId !== null) this.store.deliveries.setFollowUp(deliveryId, now)
  }

  #admit(subscription: Subscription, item: Item, { startedAt, now }: PollTimes) {
    // With no hold, the fetch that found the item began at its publish time and so is its re-check.
    const detectedAt = subscription.options.hold === 0 ? startedAt : now
    return { detectedAt, ...admit(item, subscription.options, this.models.of(subscription), detectedAt) }
  }

  #holdAnew(post: Post, subscription: Subscription, item: Item, times: PollTimes): void {
    if (post.state === 'withdrawn' && isTooOld(post.changedAt, times.previousGoodPoll, subscription.options)) {
      this.store.posts.move(post, { state: 'skipped', reason: { code: 'too-old' } }, times.now)
      return
    }
    const admission = this.#admit(subscription, item, times)
    const cameBack = post.state === 'withdrawn' && admission.reason.code === 'on-hold'
    if (cameBack) admission.reason = { code: 'came-back' }
    // Leaving the feed once more does not spare a deleted post its review.
    if (post.history.at(-1)?.reason.code === 'back-after-deletion' && admission.state === 'held') {
      Object.assign(admission, { state: 'review', reason: { code: 'back-after-deletion' } })
    }
    this.store.posts.move(post, { ...admission, ...AFRESH }, times.now)
    if (post.chat !== subscription.chat) this.store.posts.amend(post.id, { chat: subscription.chat })
    this.#tell(subscription, post.id, item.title, admission.state)
  }

  #tell({ feedId, url, chat }: Subscription, post: number, title: string | null, state: string, more = {}): void {
    this.log.info({ feed: feedId, url: displayUrl(url), chat, post, title, ...more }, state)
  }
}
