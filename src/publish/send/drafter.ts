import type { Clock } from '../../domain/clock.js'
import { type Form, isDelivered, type Part, type RenderedVersion, type Rendering } from '../../domain/delivery.js'
import type { Item } from '../../feed/item.js'
import type { Models } from '../../learning/models.js'
import type { Poller } from '../../poll/poller.js'
import { CHECK_VALID } from '../../poll/schedule.js'
import { compose, inputOf, lookOf, simplified } from '../../prepare/compose.js'
import type { PageCheck, Pages } from '../../prepare/pages.js'
import type { ShortLinks } from '../../prepare/short-links.js'
import { type TelegraphParts, telegraphFor } from '../../prepare/telegraph-pages.js'
import type { PostInput } from '../../render/post.js'
import type { ItemRow } from '../../store/items.js'
import type { Chats } from '../../store/known-chats.js'
import type { Move, Post } from '../../store/posts.js'
import type { Subscriptions } from '../../subscription/registry.js'
import type { Subscription } from '../../subscription/subscription.js'
import { withdraw } from '../../subscription/withdraw.js'
import type { Upload } from '../../telegram/transport.js'
import { displayUrl } from '../../text/links.js'
import { absenceMove, goesByPage, quietMove, refusalMove } from './vetting.js'

export interface DrafterParts extends TelegraphParts {
  subscriptions: Subscriptions
  poller: Poller
  models: Models
  chats: Chats
  pages: Pages
  shortLinks: ShortLinks
  clock: Clock
  stopping: AbortSignal
}

/** A post and its item, as they were read. */
interface Reading {
  post: Post
  row: ItemRow
}

/** A delivery that is ready for its next request. */
export interface Draft {
  readings: Reading[]
  subscription: Subscription
  parts: Part[]
  rendering: Rendering | null
  form: Form
  uploads?: Upload[]
}

/** More than one message can link to. The rest follow in the next. */
const DIGEST_BATCH = 100

/** Turns a re-checked post into messages, or finds that it must not go out. */
export class Drafter {
  /** What was fetched for the post in hand, so that another try does not fetch it again. */
  readonly #fetched = new Map<string, Promise<unknown>>()
  #inHand: number | undefined
  /** The items whose pages have answered, and when the last did, on the elapsed clock. */
  readonly #answered = new Set<number>()
  #answeredAt = 0

  constructor(private readonly parts: DrafterParts) {}

  /** Null if the post has been moved elsewhere, or changed meanwhile. */
  async draft(post: Post, subscription: Subscription): Promise<Draft | null> {
    const { store, chats, clock } = this.parts
    if (this.#inHand !== post.id) this.release()
    // A digest's pages may outlast its re-check. The draft that follows at once must not ask them all again.
    if (clock.elapsed() - this.#answeredAt > CHECK_VALID) this.#answered.clear()
    this.#inHand = post.id
    const delivery = store.deliveries.get(post.deliveryId)
    const form = delivery?.form ?? 'linked'
    const reading = this.#read(post)
    let draft: Draft | null
    if (delivery?.parts.some(isDelivered) && String(delivery.chatId) === chats.canonical(post.chat)) {
      if (!(await this.#isPublished(reading, subscription))) return null
      const next = delivery.parts.findIndex((part) => !isDelivered(part))
      const parts = delivery.parts.map((part, index) => (index === next ? simplified(part, form) : part))
      draft = { readings: [reading], subscription, parts, rendering: delivery.rendering, form }
    } else draft = await this.#afresh(reading, subscription, form)
    return draft && form === 'uploaded' ? this.#withUploads(draft) : draft
  }

  /** Whether nothing has changed since the draft was begun, and its re-check still holds. */
  stands({ readings, subscription, parts }: Draft): boolean {
    const { poller } = this.parts
    const isChecked = ({ post }: Reading) => poller.isChecked(subscription.feedId, post.publishAt, CHECK_VALID)
    const begun = parts.some(isDelivered)
    return readings.every((reading) => this.#isCurrent(reading, subscription) && (begun || isChecked(reading)))
  }

  release(): void {
    this.#fetched.clear()
    this.#answered.clear()
  }

  async #afresh(head: Reading, subscription: Subscription, form: Form): Promise<Draft | null> {
    const { store, config, clock, log, shortLinks } = this.parts
    const { options, url, name } = subscription
    const quiet = quietMove(head.post, subscription, clock.now())
    if (quiet) return this.#turnAway(head, subscription, quiet)

    const digest = options.digest !== undefined && head.post.timedBy !== 'hurried' && form !== 'plain'
    const look = { ...lookOf(options, config().telegram.language), ...(form === 'text' && { media: false }) }
    const rendering = { look, digest, plain: form === 'plain', feed: { ...store.feeds.about(url), name } }
    const ready: { reading: Reading; source: RenderedVersion; input: PostInput }[] = []
    for (const reading of digest ? this.#digestFrom(head, subscription) : [head]) {
      const vetted = await this.#vet(reading, subscription, digest)
      if (!vetted) continue
      const { item, fullText } = vetted
      const shortLink = options.shorten ? await this.#once('short', reading, () => shortLinks.of(item.link)) : null
      const source: RenderedVersion = {
        fingerprint: reading.row.fingerprint,
        link: item.link,
        shortLink,
        fullText,
        telegraph: null,
      }
      const input = () => inputOf(item, source, rendering.feed, subscription, log)
      if (!digest && !rendering.plain) {
        source.telegraph = await this.#once('telegraph', reading, () => telegraphFor(input(), look, null, this.parts))
      }
      ready.push({ reading, source, input: input() })
    }
    const [first, ...others] = ready.map(({ input }) => input)
    if (!first) return null
    const { parts, count } = compose([first, ...others], rendering)
    const included = ready.slice(0, count)
    const sources = Object.fromEntries(included.map(({ reading, source }) => [reading.post.id, source]))
    return {
      readings: included.map(({ reading }) => reading),
      subscription,
      parts,
      rendering: { ...rendering, sources },
      form,
    }
  }

  #digestFrom(head: Reading, { id, feedId }: Subscription): Reading[] {
    const { store, poller } = this.parts
    const belongs = (post: Post) =>
      post.id !== head.post.id &&
      post.timedBy !== 'hurried' &&
      poller.isChecked(feedId, post.publishAt, CHECK_VALID) &&
      !store.deliveries.get(post.deliveryId)?.parts.some(isDelivered)
    const others = store.posts.ofSubscription(id, ['held']).filter(belongs)
    return [head, ...others.slice(0, DIGEST_BATCH - 1).map((post) => this.#read(post))]
  }

  async #vet(reading: Reading, subscription: Subscription, digest: boolean) {
    const { store, pages, log, dryRun } = this.parts
    if (!(await this.#isPublished(reading, subscription))) return null
    const own = store.items.whole(reading.row)
    // In a dry run this line is the demonstration.
    log[dryRun ? 'info' : 'debug']({ post: reading.post.id, title: own.title }, 're-checked')
    const wantsArticle = subscription.options.full_text && !digest
    const full = wantsArticle ? await this.#once('article', reading, () => pages.withArticle(own, subscription)) : null
    const item: Item = full ?? own
    const refusal = refusalMove({ ...reading, item }, subscription, this.parts)
    return refusal ? this.#turnAway(reading, subscription, refusal) : { item, fullText: full !== null }
  }

  async #isPublished(reading: Reading, subscription: Subscription): Promise<boolean> {
    const { post, row } = reading
    if (row.absence === null) return true
    const page = goesByPage(row, subscription) ? await this.#checkPage(row, subscription) : null
    const move = absenceMove(post, row, page, this.parts.clock.now())
    if (move) this.#turnAway(reading, subscription, move)
    return move === null
  }

  async #checkPage({ id, link }: ItemRow, subscription: Subscription): Promise<PageCheck> {
    if (this.#answered.has(id)) return { kind: 'answers' }
    const page = await this.parts.pages.check(link, subscription)
    if (page.kind === 'answers') {
      this.#answered.add(id)
      this.#answeredAt = this.parts.clock.elapsed()
    }
    return page
  }

  async #withUploads(draft: Draft): Promise<Draft | null> {
    const { readings, subscription, parts } = draft
    const next = parts.find((part) => !isDelivered(part))
    const [head] = readings
    if (!next?.media.length || !head) return draft
    const download = () => this.parts.pages.download(next.media, subscription)
    const files = await this.#once(`media ${parts.indexOf(next)}`, head, download)
    if (files.length > 0) {
      const shown = { ...next, media: files.map(({ media }) => media) }
      return { ...draft, parts: parts.with(parts.indexOf(next), shown), uploads: files.map(({ upload }) => upload) }
    }
    const delivery = this.parts.store.deliveries.get(head.post.deliveryId)
    if (delivery && !this.parts.stopping.aborted) this.parts.store.deliveries.save({ ...delivery, form: 'text' })
    return null
  }

  #turnAway(reading: Reading, subscription: Subscription, move: Move): null {
    const { store, clock, log } = this.parts
    if (!this.#isCurrent(reading, subscription)) return null
    const { post, row } = reading
    store.transaction(() => {
      if (move.state === 'withdrawn') withdraw(store, post, move.reason, clock.now())
      else store.posts.move(post, move, clock.now())
    })
    const { feedId: feed, url, chat } = subscription
    log.info(
      { feed, url: displayUrl(url), chat, post: post.id, title: row.title, reason: move.reason.code },
      move.state,
    )
    return null
  }

  #read(post: Post): Reading {
    return { post, row: this.parts.store.items.get(post.itemId) }
  }

  #isCurrent({ post, row }: Reading, subscription: Subscription): boolean {
    const { store, subscriptions, stopping } = this.parts
    if (stopping.aborted || subscriptions.get(subscription.id) !== subscription) return false
    const [postNow, rowNow] = [store.posts.get(post.id), store.items.find(row.id)]
    const samePost = postNow?.state === 'held' && postNow.changedAt === post.changedAt && postNow.itemId === row.id
    return samePost && rowNow?.fingerprint === row.fingerprint && rowNow.absence === row.absence
  }

  #once<T>(what: string, { row }: Reading, fetch: () => Promise<T>): Promise<T> {
    const key = `${what} ${row.id} ${row.fingerprint}`
    if (!this.#fetched.has(key)) this.#fetched.set(key, fetch())
    return this.#fetched.get(key) as Promise<T>
  }
}
