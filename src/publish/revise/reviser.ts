import type { Clock } from '../../domain/clock.js'
import { type Part, type Rendering, slotOf } from '../../domain/delivery.js'
import { MOST_EDITS } from '../../domain/edit-limit.js'
import type { RevisionEvent } from '../../domain/post-event.js'
import type { Log } from '../../log.js'
import { prepareItem } from '../../prepare/prepare.js'
import type { Tools } from '../../prepare/step.js'
import { markWithdrawn, type PostInput } from '../../render/post.js'
import type { Delivery } from '../../store/deliveries.js'
import type { ItemRow } from '../../store/items.js'
import type { Post } from '../../store/posts.js'
import type { Store } from '../../store/store.js'
import type { Subscriptions } from '../../subscription/registry.js'
import type { Subscription } from '../../subscription/subscription.js'
import type { Failure, Transport } from '../../telegram/transport.js'
import type { ChatBackoff } from '../queue/chat-backoff.js'
import type { RateLimiter } from '../queue/rate-limiter.js'
import { targetOf } from '../target.js'
import { looksAlike, revisedDigest, revisedParts, withMark } from './revised-parts.js'

export interface ReviserParts {
  store: Store
  log: Log
  subscriptions: Subscriptions
  transport: Transport
  rateLimiter: RateLimiter
  tools: Tools
  clock: Clock
  stopping: AbortSignal
}

/** Telegram's 48 hours, less a margin. */
const DELETABLE_FOR = 48 * 3_600_000 - 60_000
const RETRY_SOON = 5000
const RETRY_LATER = 600_000

/** A sent post and what its feed says of it now. */
interface SentPost {
  post: Post
  row: ItemRow
  /** Taken back by the source. */
  gone: boolean
}

/** One delivery being brought up to date. `delivery` and `requests` change as it goes. */
interface Revision {
  delivery: Delivery
  chatId: number
  rendering: Rendering
  subscription: Subscription
  posts: SentPost[]
  requests: number
}

/**
 * Makes sent messages agree with their source again: edits, marks and deletes. It compares what is stored with what
 * should be, so after a failure or a crash it simply runs again.
 */
export class Reviser {
  constructor(
    private readonly backoff: ChatBackoff,
    private readonly parts: ReviserParts,
  ) {}

  /** Returns whether any request was made. */
  async run(delivery: Delivery): Promise<boolean> {
    const { store, clock } = this.parts
    const job = this.#load(delivery)
    const retryIn = job && (await this.#update(job))
    const changedMeanwhile = job?.posts.some(({ post, row }) => {
      // The post may have moved to its item's copy in another feed.
      const now = store.items.find(store.posts.get(post.id)?.itemId ?? row.id)
      return now && (now.fingerprint !== row.fingerprint || now.absence !== row.absence)
    })
    store.deliveries.setFollowUp(
      delivery.id,
      retryIn !== null || changedMeanwhile ? clock.now() + (retryIn ?? 0) : null,
    )
    return Boolean(job?.requests)
  }

  #load(delivery: Delivery): Revision | null {
    const { store, subscriptions } = this.parts
    const { rendering, chatId } = delivery
    const stored = store.posts.ofDelivery(delivery.id)
    const subscription = subscriptions.get(stored[0]?.subscriptionId ?? 0)
    const isOut = ({ state }: Post) => state === 'sent' || state === 'retracted'
    const addressable = delivery.parts.some(({ ids }) => ids?.length)
    if (!rendering || chatId === null || !subscription || !stored.every(isOut) || !addressable) return null
    const posts = stored.map((post) => {
      const row = store.items.get(post.itemId)
      const removed = row.absence === 'removed' && subscription.options.on_removed !== 'keep'
      return { post, row, gone: removed || (post.state === 'retracted' && row.absence !== null) }
    })
    return { delivery, chatId, rendering, subscription, posts, requests: 0 }
  }

  /** Returns when to try again, or null when there is nothing more to do. */
  async #update(job: Revision): Promise<number | null> {
    const { delivery, subscription, posts, rendering } = job
    const allGone = posts.every(({ gone }) => gone)
    const age = this.parts.clock.now() - (delivery.sentAt ?? 0)
    const deleting = subscription.options.on_removed === 'delete' && age < DELETABLE_FOR
    if (allGone && deleting) {
      const failure = await this.#delete(job, delivery.parts)
      if (!failure) return null
      if (failure.kind !== 'refused') return this.#failed(job, failure)
    }

    const corrected = ({ post, row }: SentPost) => row.fingerprint !== rendering.sources[post.id]?.fingerprint
    const wantsEdit = subscription.options.on_update === 'edit' && posts.some((sent) => !sent.gone && corrected(sent))
    const mayEdit = wantsEdit && delivery.edits < MOST_EDITS
    const presenceChanged = posts.some(({ post, gone }) => gone !== (post.state === 'retracted'))
    const rerendered =
      mayEdit || (rendering.digest && presenceChanged) ? await this.#render(job, deleting && !allGone) : null
    const revised = rerendered?.parts ?? delivery.parts
    const edited =
      mayEdit &&
      (revised.length < delivery.parts.length ||
        revised.some((part, index) => !looksAlike(part, delivery.parts[index] ?? part)))
    const failure = await this.#show(job, rendering.digest ? revised : withMark(revised, allGone))
    if (failure) return this.#failed(job, failure)
    if (rerendered) {
      const { sources } = rerendered
      this.#save(job, { rendering: { ...rendering, sources }, edits: delivery.edits + Number(edited) })
    }
    for (const sent of posts) {
      const isListed = job.delivery.rendering?.sources[sent.post.id] !== undefined
      if (sent.gone) this.#report(job, sent, { kind: isListed ? 'marked' : 'deleted' })
      else if (sent.post.state === 'retracted') this.#report(job, sent, { kind: 'restored' })
      else if (corrected(sent) && edited) this.#report(job, sent, { kind: 'edited' })
      else if (corrected(sent) && wantsEdit && !mayEdit) {
        this.#report(job, sent, { kind: 'edit-limit-reached', edits: delivery.edits })
      }
    }
    // The wait grows with the post's age, so that a page that is gone for good is asked for ever more rarely.
    return rerendered?.incomplete ? Math.max(RETRY_LATER, Math.round(age / 20)) : null
  }

  /** Renders the present versions with the settings that the post was sent with. `incomplete` asks for another try. */
  async #render({ rendering, delivery, posts, subscription }: Revision, leaveOutGone: boolean) {
    const { store, tools } = this.parts
    const sources = { ...rendering.sources }
    const inputs: PostInput[] = []
    let incomplete = false
    for (const { post, row, gone } of posts) {
      const shown = sources[post.id]
      // A line that was taken out of a digest stays out.
      if (gone && (leaveOutGone || !shown)) {
        delete sources[post.id]
        continue
      }
      const job = { purpose: 'edit', subscription, rendering, shown, lastArticle: store.items.article(row.id) } as const
      const { input, version, article, shortfall } = await prepareItem(store.items.whole(row), job, tools)
      store.items.saveArticle(row.id, article)
      if (shortfall === 'unusable') return { parts: delivery.parts, sources: rendering.sources, incomplete: true }
      incomplete ||= shortfall === 'outdated'
      // With no fingerprint, the post matches no version of its item, so the next try renders it again.
      sources[post.id] = { ...version, fingerprint: shortfall ? '' : row.fingerprint }
      inputs.push({ ...input, withdrawn: gone })
    }
    const [input] = inputs
    if (!input) return null
    const parts = rendering.digest
      ? revisedDigest(delivery.parts, inputs, rendering)
      : revisedParts(delivery.parts, input, rendering)
    return { parts, sources, incomplete }
  }

  /** Edits the messages that differ from `wanted`, and deletes those that it lacks. */
  async #show(job: Revision, wanted: Part[]): Promise<Failure | null> {
    const { transport, store } = this.parts
    const { chatId, subscription, rendering } = job
    const surplus = []
    for (const part of job.delivery.parts) {
      const [messageId] = part.ids ?? []
      const next = wanted.find(({ ids }) => ids === part.ids)
      if (!next) surplus.push(part)
      if (!next || messageId === undefined || looksAlike(part, next)) continue
      const html = next.marked ? markWithdrawn(next.html, slotOf(next), rendering.look.language) : next.html
      await this.#awaitTurn(job)
      const reply = await transport.edit(targetOf(chatId, subscription), messageId, { ...next, html })
      if (reply.kind !== 'ok' && !/not modified/i.test(reply.error)) return reply
      this.#save(job, { parts: job.delivery.parts.map((each) => (each === part ? next : each)) })
    }
    if (surplus.length === 0) return null
    const failure = await this.#delete(job, surplus)
    if (!failure)
      store.deliveries.removeMessages(
        chatId,
        surplus.flatMap(({ ids }) => ids ?? []),
      )
    return failure
  }

  async #delete(job: Revision, parts: Part[]): Promise<Failure | null> {
    await this.#awaitTurn(job)
    const reply = await this.parts.transport.delete(
      job.chatId,
      parts.flatMap(({ ids }) => ids ?? []),
    )
    if (reply.kind !== 'ok') return reply
    const left = job.delivery.parts.filter((part) => !parts.includes(part))
    this.parts.store.transaction(() => {
      this.#save(job, { parts: left })
      if (left.length === 0) for (const sent of job.posts) this.#report(job, sent, { kind: 'deleted' })
    })
    return null
  }

  #failed(job: Revision, failure: Failure): number | null {
    if (failure.kind === 'refused' || failure.kind === 'migrated') {
      for (const sent of job.posts) this.#report(job, sent, { kind: 'revision-refused', error: failure.error })
      return null
    }
    // The chat is not paused for this: the old message may be in a chat that the subscription has since left.
    if (failure.kind === 'no-rights' || failure.kind === 'no-topic') return RETRY_LATER
    if (failure.kind !== 'doubtful') this.backoff.failed(failure, job.subscription)
    return failure.kind === 'flood' ? failure.retryAfter + RETRY_SOON : RETRY_SOON
  }

  #report({ subscription }: Revision, { post: { id }, row }: SentPost, event: RevisionEvent): void {
    const { store, clock, log } = this.parts
    const post = store.posts.get(id)
    const changed = post && store.posts.report(post, event, subscription.options, clock.now())
    if (!changed) return
    const { chat, state, reason } = changed
    log.info({ feed: row.feedId, chat, post: id, title: row.title, ...reason }, state === 'sent' ? reason.code : state)
  }

  #save(job: Revision, change: Partial<Delivery>): void {
    job.delivery = { ...job.delivery, ...change }
    this.parts.store.deliveries.save(job.delivery)
  }

  #awaitTurn(job: Revision): Promise<void> {
    job.requests++
    return this.parts.rateLimiter.turn()
  }
}
