import { textForModel } from '../../filter/judge.js'
import type { Label } from '../../filter/model/metrics.js'
import { goesByPage } from '../../publish/send/vetting.js'
import type { Move, Post } from '../../store/posts.js'
import type { Desk } from '../context.js'

export const DECISIONS = ['approve', 'reject', 'now', 'delay', 'drop', 'retry', 'release'] as const
export type Decision = (typeof DECISIONS)[number]

const DELAY = 3_600_000

/** What an admin can do with a post as it stands. */
export function choicesFor({ store, subscriptions }: Desk, post: Post): Decision[] {
  const subscription = subscriptions.get(post.subscriptionId)
  switch (post.state) {
    case 'review':
      return ['approve', 'reject']
    case 'held':
      return subscription ? ['now', 'delay', 'drop'] : ['drop']
    case 'failed':
    case 'unknown':
      // While a doubtful send is being looked for, it may yet turn out to be in the chat.
      if (store.deliveries.get(post.deliveryId)?.doubtedAt) return []
      return subscription ? ['retry', 'drop'] : ['drop']
    case 'filtered':
    case 'skipped': {
      const item = store.items.get(post.itemId)
      const isShown = subscription?.feedId === item.feedId && (item.absence === null || goesByPage(item, subscription))
      return isShown && store.items.body(item.id) ? ['release'] : []
    }
    default:
      return []
  }
}

/** Delaying and retrying can be repeated, so their buttons carry the time that they were drawn for. */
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
  // The admin is asked about a repeat, not about the text.
  if (reason.code === 'back-after-deletion') return undefined
  if (decision === 'reject') return 1
  const corrects = decision === 'release' && (state === 'filtered' || reason.code === 'rejected')
  return decision === 'approve' || corrects ? 0 : undefined
}

/** Reads the post and moves it in one synchronous step, so that a second press finds it decided. False if so. */
export function decide(desk: Desk, postId: number, decision: Decision, stamp: string, admin: number): boolean {
  const { store, subscriptions, alerts, outbox, clock, log } = desk
  const post = store.posts.get(postId)
  if (!post || !choicesFor(desk, post).includes(decision)) return false
  if ((decision === 'delay' || decision === 'retry') && stamp !== stampOf(post)) return false
  if (decision === 'now' && post.timedBy === 'hurried' && post.publishAt <= clock.now()) return false

  // A post that was not waiting has not followed its subscription to another chat.
  const chat = subscriptions.get(post.subscriptionId)?.chat ?? post.chat
  store.transaction(() => {
    const { state } = store.posts.move(post, moveFor(decision, post, admin, clock.now()), clock.now())
    if (state === 'held' && chat !== post.chat) store.posts.amend(post.id, { chat })
    const label = labelFor(decision, post)
    if (label !== undefined) labelPost(desk, post, label)
    if (decision !== 'drop') return
    alerts.clear(post.id, 'post-failed')
    alerts.clear(post.id, 'post-unknown')
  })
  if (decision === 'retry') desk.retried.add(post.id)
  log.info({ post: post.id, chat, admin, decision }, 'an admin decided')
  outbox.wake(chat)
  return true
}

const textOf = ({ store }: Desk, { itemId }: Post) => textForModel(store.items.whole(store.items.get(itemId)))

export function labelPost(desk: Desk, post: Post, label: Label): void {
  desk.learner.label(post.chat, { text: textOf(desk, post), label })
}

export const labelOf = (desk: Desk, post: Post): Label | undefined =>
  desk.learner.labelOf(post.chat, textOf(desk, post))
