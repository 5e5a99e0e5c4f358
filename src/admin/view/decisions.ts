import type { Label } from '../../filter/model/metrics.js'
import { goesByPage } from '../../publish/send/vetting.js'
import type { Move, Post } from '../../store/posts.js'
import type { LabelsView } from './labels.js'
import type { ChatScope } from './scope.js'
import type { ViewServices } from './services.js'

export const DECISIONS = ['approve', 'reject', 'now', 'delay', 'drop', 'retry', 'release'] as const
export type Decision = (typeof DECISIONS)[number]

type Services = Pick<ViewServices, 'store' | 'subscriptions' | 'alerts' | 'outbox' | 'clock' | 'log' | 'onRetry'>

const DELAY = 3_600_000

/** Delaying and retrying can be repeated, so their buttons carry the due time that they were drawn with. */
export const stampOf = ({ publishAt }: Post): string => publishAt.toString(36)

function moveFor(decision: Decision, post: Post, admin: number, now: number): Move {
  switch (decision) {
    case 'approve':
      return { state: 'held', reason: { code: 'approved', admin }, clearance: 'approved' }
    case 'reject':
      return { state: 'skipped', reason: { code: 'rejected', admin } }
    case 'now': {
      const publishAt = Math.min(post.publishAt, now)
      return { state: 'held', reason: { code: 'hurried', admin }, publishAt, timedBy: 'hurried' }
    }
    case 'delay': {
      const publishAt = Math.max(post.publishAt, now) + DELAY
      return { state: 'held', reason: { code: 'delayed', admin }, publishAt, timedBy: 'delayed' }
    }
    case 'drop':
      return { state: 'skipped', reason: { code: 'dropped', admin } }
    case 'retry':
      return { state: 'held', reason: { code: 'retried', admin }, publishAt: now, attempts: 0 }
    case 'release':
      return { state: 'held', reason: { code: 'released', admin }, publishAt: now, attempts: 0, clearance: 'released' }
  }
}

function labelFor(decision: Decision, { state, reason }: Post): Label | undefined {
  // The question was whether to post the story again, so the answer says nothing about its text.
  if (reason.code === 'back-after-deletion') return undefined
  if (decision === 'reject') return 1
  const corrects = decision === 'release' && (state === 'filtered' || reason.code === 'rejected')
  return decision === 'approve' || corrects ? 0 : undefined
}

/** What admins can do with a post: which buttons it has, and what a press changes. */
export class DecisionsView {
  readonly #services: Services
  readonly #scope: ChatScope
  readonly #labels: LabelsView

  constructor(services: Services, scope: ChatScope, labels: LabelsView) {
    this.#services = services
    this.#scope = scope
    this.#labels = labels
  }

  /** The decisions that the post's present state allows. */
  choicesFor(postId: number): Decision[] {
    const { store, subscriptions } = this.#services
    const post = this.#scope.visible(store.posts.get(postId))
    // A subscription that has moved out of scope counts as gone, so nothing is sent to its new chat.
    const subscription = post && this.#scope.visible(subscriptions.get(post.subscriptionId))
    switch (post?.state) {
      case 'review':
        return ['approve', 'reject']
      case 'held':
        return subscription ? ['now', 'delay', 'drop'] : ['drop']
      case 'failed':
      case 'unknown':
        // While the bot still searches the chat for an unconfirmed send, the post may turn out to be there.
        if (store.deliveries.get(post.deliveryId)?.doubtedAt) return []
        return subscription ? ['retry', 'drop'] : ['drop']
      case 'filtered':
      case 'skipped': {
        const item = store.items.get(post.itemId)
        const isShown =
          subscription?.feedId === item.feedId && (item.absence === null || goesByPage(item, subscription))
        return isShown && store.items.body(item.id) ? ['release'] : []
      }
      default:
        return []
    }
  }

  /**
   * Applies a decision, or returns false if the post no longer allows it.
   * It reads and changes the post in one synchronous step, so of two presses only the first counts.
   */
  decide(postId: number, decision: Decision, stamp: string, admin: number): boolean {
    const { store, subscriptions, alerts, outbox, clock, log, onRetry } = this.#services
    const post = store.posts.get(postId)
    if (!post || !this.choicesFor(postId).includes(decision)) return false
    if ((decision === 'delay' || decision === 'retry') && stamp !== stampOf(post)) return false
    if (decision === 'now' && post.timedBy === 'hurried' && post.publishAt <= clock.now()) return false

    // Only waiting posts follow a subscription to another chat, so this one may still name the old chat.
    const chat = this.#scope.visible(subscriptions.get(post.subscriptionId))?.chat ?? post.chat
    store.transaction(() => {
      const label = labelFor(decision, post)
      if (label !== undefined) this.#labels.labelPost(post.id, label)
      const { state } = store.posts.move(post, moveFor(decision, post, admin, clock.now()), clock.now())
      if (state === 'held' && chat !== post.chat) store.posts.amend(post.id, { chat })
      if (decision !== 'drop') return
      alerts.clear(post.id, 'post-failed')
      alerts.clear(post.id, 'post-unknown')
    })
    if (decision === 'retry') onRetry(post.id)
    log.info({ post: post.id, chat, admin, decision }, 'an admin decided')
    outbox.wake(chat)
    return true
  }
}
