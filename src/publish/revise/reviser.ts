import type { Clock } from '../../domain/clock.js'
import { type Part, type RenderedVersion, type Rendering, slotOf } from '../../domain/delivery.js'
import { MOST_EDITS } from '../../domain/edit-limit.js'
import type { Reason } from '../../domain/reason.js'
import { inputOf } from '../../prepare/compose.js'
import type { Pages } from '../../prepare/pages.js'
import type { ShortLinks } from '../../prepare/short-links.js'
import { type TelegraphParts, telegraphFor } from '../../prepare/telegraph-pages.js'
import { markWithdrawn, type PostInput } from '../../render/post.js'
import type { Delivery } from '../../store/deliveries.js'
import type { ItemRow } from '../../store/items.js'
import type { Post } from '../../store/posts.js'
import type { Subscriptions } from '../../subscription/registry.js'
import type { Subscription } from '../../subscription/subscription.js'
import type { Failure, Transport } from '../../telegram/transport.js'
import type { ChatBackoff } from '../queue/chat-backoff.js'
import type { RateLimiter } from '../queue/rate-limiter.js'
import { targetOf } from '../target.js'
import { looksAlike, revisedDigest, revisedParts, withMark } from './revised-parts.js'

export interface ReviserParts extends TelegraphParts {
  subscriptions: Subscriptions
  transport: Transport
  rateLimiter: RateLimiter
  pages: Pages
  shortLinks: ShortLinks
  clock: Clock
  stopping: AbortSignal
}

/** Telegram's 48 hours, less a margin. */
const DELETABLE_FOR = 48 * 3_600_000 - 60_000
const RETRY_SOON = 5000
const RETRY_LATER = 600_000

/** A sent post and what its feed says of it now. */
interface Story {
  post: Post
  row: ItemRow
  /** Taken back by the source. */
  gone: boolean
}

/** One delivery being brought up to date. `delivery` and `requests` change as it goes. */
interface Case {
  delivery: Delivery
  chatId: number
  rendering: Rendering
  subscription: Subscription
  stories: Story[]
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
    const open = this.#open(delivery)
    const retryIn = open && (await this.#update(open))
    const changedMeanwhile = open?.stories.some(({ row }) => {
      const now = store.items.find(row.id)
      return now && (now.fingerprint !== row.fingerprint || now.absence !== row.absence)
    })
    store.deliveries.setFollowUp(
      delivery.id,
      retryIn !== null || changedMeanwhile ? clock.now() + (retryIn ?? 0) : null,
    )
    return Boolean(open?.requests)
  }

  #open(delivery: Delivery): Case | null {
    const { store, subscriptions } = this.parts
    const { rendering, chatId } = delivery
    const posts = store.posts.ofDelivery(delivery.id)
    const subscription = subscriptions.get(posts[0]?.subscriptionId ?? 0)
    const isOut = ({ state }: Post) => state === 'sent' || state === 'retracted'
    const addressable = delivery.parts.some(({ ids }) => ids?.length)
    if (!rendering || chatId === null || !subscription || !posts.every(isOut) || !addressable) return null
    const stories = posts.map((post) => {
      const row = store.items.get(post.itemId)
      const removed = row.absence === 'removed' && subscription.options.on_removed !== 'keep'
      return { post, row, gone: removed || (post.state === 'retracted' && row.absence !== null) }
    })
    return { delivery, chatId, rendering, subscription, stories, requests: 0 }
  }

  /** Returns when to try again, or null when there is nothing more to do. */
  async #update(open: Case): Promise<number | null> {
    const { delivery, subscription, stories, rendering } = open
    const allGone = stories.every(({ gone }) => gone)
    const young = this.parts.clock.now() - (delivery.sentAt ?? 0) < DELETABLE_FOR
    const deleting = subscription.options.on_removed === 'delete' && young
    if (allGone && deleting) {
      const failure = await this.#delete(open, delivery.parts)
      if (!failure) return this.#conclude(open, { code: 'deleted' })
      if (failure.kind !== 'refused') return this.#failed(open, failure)
    }

    const corrected = ({ post, row }: Story) => row.fingerprint !== rendering.sources[post.id]?.fingerprint
    const wantsEdit =
      subscription.options.on_update === 'edit' && stories.some((story) => !story.gone && corrected(story))
    const mayEdit = wantsEdit && delivery.edits < MOST_EDITS
    const turned = stories.some(({ post, gone }) => gone !== (post.state === 'retracted'))
    const revision = mayEdit || (rendering.digest && turned) ? await this.#revise(open, deleting && !allGone) : null
    if (revision === 'later') {
      this.#save(open, { edits: delivery.edits + 1 })
      return RETRY_LATER
    }

    const revised = revision?.parts ?? delivery.parts
    const edited =
      mayEdit &&
      (revised.length < delivery.parts.length ||
        revised.some((part, index) => !looksAlike(part, delivery.parts[index] ?? part)))
    const failure = await this.#show(open, rendering.digest ? revised : withMark(revised, allGone))
    if (failure) return this.#failed(open, failure)
    if (revision)
      this.#save(open, {
        rendering: { ...rendering, sources: revision.sources },
        edits: delivery.edits + Number(edited),
      })
    const capped: Reason | null = wantsEdit && !mayEdit ? { code: 'edit-limit', edits: delivery.edits } : null
    for (const story of stories) {
      const isListed = open.delivery.rendering?.sources[story.post.id] !== undefined
      if (story.gone) this.#tell(story, 'retracted', { code: isListed ? 'marked' : 'deleted' })
      else if (story.post.state === 'retracted') this.#tell(story, 'sent', { code: 'restored' })
      else if (corrected(story)) this.#tell(story, 'sent', edited ? { code: 'edited' } : capped)
    }
    return null
  }

  /** Renders the present versions with the settings that the post was sent with. */
  async #revise(open: Case, leaveOutGone: boolean) {
    const { rendering, delivery, stories } = open
    const sources = { ...rendering.sources }
    const inputs: PostInput[] = []
    for (const story of stories) {
      // A line that was taken out of a digest stays out.
      if (story.gone && (leaveOutGone || !sources[story.post.id])) {
        delete sources[story.post.id]
        continue
      }
      const version = await this.#version(story, open)
      if (!version) return 'later'
      sources[story.post.id] = version.source
      inputs.push({ ...version.input, withdrawn: story.gone })
    }
    const [input] = inputs
    if (!input) return null
    const parts = rendering.digest
      ? revisedDigest(delivery.parts, inputs, rendering)
      : revisedParts(delivery.parts, input, rendering)
    return { parts, sources }
  }

  /** Null if the post shows the article and that cannot be had now: a teaser must not replace it. */
  async #version({ post, row }: Story, { rendering, subscription }: Case) {
    const { store, pages, shortLinks, log } = this.parts
    const before = rendering.sources[post.id]
    const own = store.items.whole(row)
    const item = before?.fullText ? await pages.withArticle(own, subscription) : own
    if (!item) return null
    const shorten = () => (subscription.options.shorten ? shortLinks.of(item.link) : null)
    const shortLink = before?.link === item.link ? before.shortLink : await shorten()
    const source: RenderedVersion = {
      fingerprint: row.fingerprint,
      link: item.link,
      shortLink,
      fullText: item !== own,
      telegraph: null,
    }
    const input = () => inputOf(item, source, rendering.feed, subscription, log)
    if (before?.telegraph)
      source.telegraph = (await telegraphFor(input(), rendering.look, before.telegraph, this.parts)) ?? before.telegraph
    return { source, input: input() }
  }

  /** Edits the messages that differ from `wanted`, and deletes those that it lacks. */
  async #show(open: Case, wanted: Part[]): Promise<Failure | null> {
    const { transport, store } = this.parts
    const { chatId, subscription, rendering } = open
    const surplus = []
    for (const part of open.delivery.parts) {
      const [messageId] = part.ids ?? []
      const next = wanted.find(({ ids }) => ids === part.ids)
      if (!next) surplus.push(part)
      if (!next || messageId === undefined || looksAlike(part, next)) continue
      const html = next.marked ? markWithdrawn(next.html, slotOf(next), rendering.look.language) : next.html
      await this.#turn(open)
      const reply = await transport.edit(targetOf(chatId, subscription), messageId, { ...next, html })
      if (reply.kind !== 'ok' && !/not modified/i.test(reply.error)) return reply
      this.#save(open, { parts: open.delivery.parts.map((each) => (each === part ? next : each)) })
    }
    if (surplus.length === 0) return null
    const failure = await this.#delete(open, surplus)
    if (!failure)
      store.deliveries.removeMessages(
        chatId,
        surplus.flatMap(({ ids }) => ids ?? []),
      )
    return failure
  }

  async #delete(open: Case, parts: Part[]): Promise<Failure | null> {
    await this.#turn(open)
    const reply = await this.parts.transport.delete(
      open.chatId,
      parts.flatMap(({ ids }) => ids ?? []),
    )
    if (reply.kind !== 'ok') return reply
    const left = open.delivery.parts.filter((part) => !parts.includes(part))
    this.parts.store.transaction(() => {
      this.#save(open, { parts: left })
      if (left.length === 0) this.#conclude(open, { code: 'deleted' })
    })
    return null
  }

  #failed(open: Case, failure: Failure): number | null {
    if (failure.kind === 'refused' || failure.kind === 'migrated') {
      for (const story of open.stories)
        this.#tell(story, story.post.state, { code: 'follow-up-refused', error: failure.error })
      return null
    }
    // Only a post shows whether the bot has lost its rights: an old message may lie in a chat it has since left.
    if (failure.kind === 'no-rights' || failure.kind === 'no-topic') return RETRY_LATER
    if (failure.kind !== 'doubtful') this.backoff.failed(failure, open.subscription)
    return failure.kind === 'flood' ? failure.retryAfter + RETRY_SOON : RETRY_SOON
  }

  #conclude(open: Case, reason: Reason): null {
    for (const story of open.stories) this.#tell(story, 'retracted', reason)
    return null
  }

  #tell({ post: { id }, row }: Story, state: Post['state'], reason: Reason | null): void {
    const { store, clock, log } = this.parts
    const post = store.posts.get(id)
    if (!post || !reason || (post.state === state && post.reason.code === reason.code && reason.code !== 'edited'))
      return
    store.posts.move(post, { state, reason }, clock.now())
    log.info(
      { feed: row.feedId, chat: post.chat, post: id, title: row.title, ...reason },
      state === 'sent' ? reason.code : state,
    )
  }

  #save(open: Case, change: Partial<Delivery>): void {
    open.delivery = { ...open.delivery, ...change }
    this.parts.store.deliveries.save(open.delivery)
  }

  #turn(open: Case): Promise<void> {
    open.requests++
    return this.parts.rateLimiter.turn()
  }
}
