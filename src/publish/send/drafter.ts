import type { Config } from '../../config/load.js'
import type { Clock } from '../../domain/clock.js'
import { type Form, isDelivered, type Part, type Rendering } from '../../domain/delivery.js'
import { goesInDigest } from '../../domain/due-time.js'
import type { Models } from '../../learning/models.js'
import type { Log } from '../../log.js'
import type { Poller } from '../../poll/poller.js'
import { CHECK_VALID } from '../../poll/schedule.js'
import { compose, lookOf, simplified } from '../../prepare/compose.js'
import { type PreparedItem, prepareItem } from '../../prepare/prepare.js'
import { cached, type Job, type Tools } from '../../prepare/step.js'
import type { Post } from '../../store/posts.js'
import type { Subscription } from '../../subscription/subscription.js'
import type { Upload } from '../../telegram/transport.js'
import { type DuePost, FinalChecks, type FinalChecksParts } from './final-checks.js'

export interface DrafterParts extends FinalChecksParts {
  config: () => Config
  poller: Poller
  models: Models
  tools: Tools
  clock: Clock
  log: Log
  dryRun: boolean
}

/** A delivery that is ready for its next request. */
export interface Draft {
  entries: DuePost[]
  subscription: Subscription
  parts: Part[]
  rendering: Rendering | null
  form: Form
  uploads?: Upload[]
}

/** More items than one message can link to. The rest follow in the next message. */
const DIGEST_BATCH = 100

/** Turns a re-checked post into messages, or finds that it must not go out. */
export class Drafter {
  readonly #checks: FinalChecks
  /** What was fetched for the post in hand, by version of an item, so that another try does not fetch it again. */
  readonly #caches = new Map<string, Job['cache']>()
  #postInHand: number | undefined

  constructor(private readonly parts: DrafterParts) {
    this.#checks = new FinalChecks(parts)
  }

  /** Null if the post is not to go out now, or has changed meanwhile. */
  async draft(post: Post, subscription: Subscription): Promise<Draft | null> {
    const { store, chats } = this.parts
    if (this.#postInHand !== post.id) this.release()
    this.#checks.forgetOldAnswers()
    this.#postInHand = post.id
    const delivery = store.deliveries.get(post.deliveryId)
    const form = delivery?.form ?? 'linked'
    const entry = this.#read(post)
    let draft: Draft | null
    if (delivery?.parts.some(isDelivered) && String(delivery.chatId) === chats.canonical(post.chat)) {
      if (!(await this.#checks.isStillPublished(entry, subscription))) return null
      const next = delivery.parts.findIndex((part) => !isDelivered(part))
      const parts = delivery.parts.map((part, index) => (index === next ? simplified(part, form) : part))
      draft = { entries: [entry], subscription, parts, rendering: delivery.rendering, form }
    } else draft = await this.#render(entry, subscription, form)
    return draft && form === 'uploaded' ? this.#withUploads(draft) : draft
  }

  /** Whether nothing has changed since the draft was begun, and its re-check still holds. */
  isStillValid({ entries, subscription, parts }: Draft): boolean {
    const { poller } = this.parts
    const isChecked = ({ post }: DuePost) => poller.isChecked(subscription.feedId, post.publishAt, CHECK_VALID)
    const begun = parts.some(isDelivered)
    return entries.every((entry) => this.#checks.isUnchanged(entry, subscription) && (begun || isChecked(entry)))
  }

  /** Drops what was fetched for the post in hand. */
  release(): void {
    this.#caches.clear()
    this.#checks.forgetAnswers()
  }

  async #render(head: DuePost, subscription: Subscription, form: Form): Promise<Draft | null> {
    const { store, config } = this.parts
    const { options, feedId, name } = subscription
    if (!this.#checks.passes(head, subscription, { kind: 'turn-came' })) return null

    const digest = goesInDigest(head.post, options) && form !== 'plain'
    const look = { ...lookOf(options, config().telegram.language), ...(form === 'text' && { media: false }) }
    const rendering = { look, digest, plain: form === 'plain', feed: { ...store.feeds.about(feedId), name } }
    const ready: (PreparedItem & { entry: DuePost })[] = []
    for (const entry of digest ? this.#digestFrom(head, subscription) : [head]) {
      const prepared = await this.#prepare(entry, subscription, rendering)
      if (prepared) ready.push({ ...prepared, entry })
    }
    const [first, ...others] = ready.map(({ input }) => input)
    if (!first) return null
    const { parts, count } = compose([first, ...others], rendering)
    const included = ready.slice(0, count)
    const sources = Object.fromEntries(
      included.map(({ entry: { post, row }, version }) => [post.id, { ...version, fingerprint: row.fingerprint }]),
    )
    const entries = included.map(({ entry }) => entry)
    return { entries, subscription, parts, rendering: { ...rendering, sources }, form }
  }

  #digestFrom(head: DuePost, { id, feedId, options }: Subscription): DuePost[] {
    const { store, poller } = this.parts
    const belongs = (post: Post) =>
      post.id !== head.post.id &&
      goesInDigest(post, options) &&
      poller.isChecked(feedId, post.publishAt, CHECK_VALID) &&
      !store.deliveries.get(post.deliveryId)?.parts.some(isDelivered)
    const others = store.posts.ofSubscription(id, ['held']).filter(belongs)
    return [head, ...others.slice(0, DIGEST_BATCH - 1).map((post) => this.#read(post))]
  }

  async #prepare(entry: DuePost, subscription: Subscription, rendering: Job['rendering']) {
    const { store, models, tools, log, dryRun } = this.parts
    const { post, row } = entry
    if (!(await this.#checks.isStillPublished(entry, subscription))) return null
    const item = store.items.whole(row)
    // A dry run exists to show this step, so it is logged at the default level there.
    log[dryRun ? 'info' : 'debug']({ post: post.id, title: item.title }, 're-checked')
    if (!this.#checks.isNewToChat(entry, subscription)) return null
    const lastArticle = subscription.options.full_text ? store.items.article(row.id) : null
    const filters = { model: models.of(subscription), clearance: post.clearance, lastArticle }
    const job = { purpose: 'send', subscription, rendering, cache: this.#cacheOf(entry), ...filters } as const
    const prepared = await prepareItem(item, job, tools)
    store.items.saveArticle(row.id, prepared.article)
    return this.#checks.passes(entry, subscription, { kind: 'judged', verdict: prepared.verdict }) ? prepared : null
  }

  async #withUploads(draft: Draft): Promise<Draft | null> {
    const { store, tools, stopping } = this.parts
    const { entries, subscription, parts } = draft
    const next = parts.find((part) => !isDelivered(part))
    const [head] = entries
    if (!next?.media.length || !head) return draft
    const download = () => tools.pages.download(next.media, subscription)
    const files = await cached({ cache: this.#cacheOf(head) }, `media ${parts.indexOf(next)}`, download)
    if (files.length > 0) {
      const shown = { ...next, media: files.map(({ media }) => media) }
      return { ...draft, parts: parts.with(parts.indexOf(next), shown), uploads: files.map(({ upload }) => upload) }
    }
    const delivery = store.deliveries.get(head.post.deliveryId)
    if (delivery && !stopping.aborted) store.deliveries.save({ ...delivery, form: 'text' })
    return null
  }

  #read(post: Post): DuePost {
    return { post, row: this.parts.store.items.get(post.itemId) }
  }

  #cacheOf({ row }: DuePost): Job['cache'] {
    const version = `${row.id} ${row.fingerprint}`
    if (!this.#caches.has(version)) this.#caches.set(version, new Map())
    return this.#caches.get(version)
  }
}
