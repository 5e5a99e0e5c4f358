import type { Clock } from '../../domain/clock.js'
import type { QueueEvent } from '../../domain/post-event.js'
import type { Poller } from '../../poll/poller.js'
import type { Chats } from '../../store/known-chats.js'
import type { QueuedPost } from '../../store/posts.js'
import type { Store } from '../../store/store.js'
import type { Subscriptions } from '../../subscription/registry.js'
import type { Subscription } from '../../subscription/subscription.js'
import type { ChatBackoff } from './chat-backoff.js'
import { earliest, SHORT_WAIT, type Wait } from './wait.js'

/** A send starts only if its re-check is younger than this, which leaves time to shorten the link and fetch media. */
const CHECK_FRESH = 30_000
/** Re-checks start this long before a post's turn, and cover the posts of the following `CHECK_AHEAD`. */
const CHECK_LEAD = 3000
const CHECK_AHEAD = 10_000
const MOST_CHECKS = 50
const ROWS_AHEAD = 60

export type Choice = { kind: 'post'; postId: number; subscription: Subscription } | ({ kind: 'wait' } & Wait)

export interface ChatQueueParts {
  store: Store
  subscriptions: Subscriptions
  poller: Poller
  chats: Chats
  clock: Clock
}

type Obstacle = Extract<QueueEvent, { kind: 'blocked' }>['reason']

const clamp = (value: number, least: number, most: number) => Math.min(Math.max(value, least), most)

/** One chat's held posts: which goes next, and which feeds must be re-checked for that. */
export class ChatQueue {
  /** Feeds whose re-check the last choice asked for. */
  readonly awaited = new Set<number>()

  constructor(
    private readonly chat: string,
    private readonly backoff: ChatBackoff,
    private readonly parts: ChatQueueParts,
  ) {}

  /**
   * The oldest due post that is re-checked. A feed that fails or is slow is passed over, and keeps its own order. With
   * `only`, the choice is among those posts, and a slow feed is waited for, since there is no next choice soon.
   */
  choose(only?: ReadonlySet<number>): Choice {
    const { poller, chats, clock } = this.parts
    const now = clock.now()
    const lastPostAt = chats.lastPostAt(this.chat, now)
    const passed = new Map<Subscription, Obstacle | null>()
    const ahead = new Set<number>()
    let idle: Wait = { until: Infinity, isQueued: false }
    let choice: Choice | undefined
    let rowsAhead = 0
    this.awaited.clear()

    for (const queued of this.#held()) {
      if (queued.publishAt > now) {
        idle = earliest(idle, { until: queued.publishAt, isQueued: false })
        break
      }
      if (only && !only.has(queued.id)) continue
      if (choice && ++rowsAhead > ROWS_AHEAD) break
      const subscription = this.#subscriptionIfOpen(queued)
      if (!subscription) continue
      if (passed.has(subscription)) {
        this.#reportBlocked(queued, passed.get(subscription))
        continue
      }
      const { feedId, options } = subscription
      const turnAt = lastPostAt + options.post_gap
      if (!choice && turnAt - now > CHECK_LEAD) {
        return { kind: 'wait', until: turnAt - CHECK_LEAD, isQueued: turnAt - now <= SHORT_WAIT }
      }

      if (poller.isChecked(feedId, queued.publishAt, CHECK_FRESH)) {
        const post = { kind: 'post', postId: queued.id, subscription } as const
        choice ??= turnAt > now ? { kind: 'wait', until: turnAt, isQueued: true } : post
      } else {
        const recheck = poller.recheck(feedId, queued.publishAt)
        this.awaited.add(feedId)
        if (recheck.kind === 'failed') {
          passed.set(subscription, { code: 'recheck-failed', error: recheck.error })
          this.#reportBlocked(queued, passed.get(subscription))
          idle = earliest(idle, { until: recheck.retryAt, isQueued: false })
          continue
        }
        passed.set(subscription, null)
        const patience = (only ? CHECK_FRESH : clamp(options.post_gap / 4, 300, 10_000)) - recheck.waited
        if (patience <= 0) continue
        choice ??= { kind: 'wait', until: now + patience, isQueued: true }
      }
      if (ahead.add(feedId).size >= clamp(CHECK_AHEAD / options.post_gap, 1, MOST_CHECKS)) break
    }
    return choice ?? { kind: 'wait', ...idle }
  }

  /** Gives every due post the reason why the whole chat waits. */
  reportAllBlocked(reason: Obstacle): void {
    const now = this.parts.clock.now()
    for (const queued of this.#held()) {
      if (queued.publishAt > now) return
      this.#reportBlocked(queued, reason)
    }
  }

  #held(): Generator<QueuedPost> {
    return this.parts.store.posts.queue(this.parts.chats.namesOf(this.chat))
  }

  /** The post's subscription, if that may send now. */
  #subscriptionIfOpen(queued: QueuedPost): Subscription | null {
    const subscription = this.parts.subscriptions.get(queued.subscriptionId)
    if (subscription?.phase !== 'live') return null
    const error = this.backoff.topicClosed(subscription.topic)
    if (subscription.paused && queued.timedBy !== 'hurried') this.#reportBlocked(queued, { code: 'paused' })
    else if (error !== null) this.#reportBlocked(queued, { code: 'chat-paused', error })
    else return subscription
    return null
  }

  #reportBlocked(queued: QueuedPost, reason: Obstacle | null | undefined): void {
    const { store, subscriptions, clock } = this.parts
    const post = reason && queued.waitsFor !== reason.code && store.posts.get(queued.id)
    if (post)
      store.posts.report(
        post,
        { kind: 'blocked', reason },
        subscriptions.get(post.subscriptionId)?.options,
        clock.now(),
      )
  }
}
