import type { Clock } from '../../domain/clock.js'
import { transition } from '../../domain/lifecycle.js'
import type { PageCheck, QueueEvent } from '../../domain/post-event.js'
import { needsPageCheck } from '../../domain/transitions/feed.js'
import type { Log } from '../../log.js'
import { reportAbsence } from '../../poll/record/report-absence.js'
import { CHECK_VALID } from '../../poll/schedule.js'
import type { Tools } from '../../prepare/step.js'
import type { ItemRow } from '../../store/items.js'
import type { Chats } from '../../store/known-chats.js'
import type { Post } from '../../store/posts.js'
import type { Store } from '../../store/store.js'
import type { Subscriptions } from '../../subscription/registry.js'
import type { Subscription } from '../../subscription/subscription.js'
import { displayUrl } from '../../text/links.js'

export interface FinalChecksParts {
  store: Store
  subscriptions: Subscriptions
  chats: Chats
  tools: Tools
  clock: Clock
  log: Log
  stopping: AbortSignal
}

/** A due post and its item, as they were read from the database. */
export interface DuePost {
  post: Post
  row: ItemRow
}

/** The last checks of a due post. Each reports what it finds to the lifecycle, and is true if the post may go on. */
export class FinalChecks {
  /** The items whose pages have answered, and when the last did, on the elapsed clock. */
  readonly #answered = new Set<number>()
  #answeredAt = 0

  constructor(private readonly parts: FinalChecksParts) {}

  async isStillPublished(entry: DuePost, subscription: Subscription): Promise<boolean> {
    const { store, clock } = this.parts
    const { options } = subscription
    const { absence } = entry.row
    if (absence === null) return true
    const page = needsPageCheck(absence, options) ? await this.#checkPage(entry.row, subscription) : undefined
    if (!this.isUnchanged(entry, subscription)) return false
    const changed = store.transaction(() => reportAbsence(store, entry.post, { absence, page }, options, clock.now()))
    this.#log(changed, entry, subscription)
    return changed === null
  }

  isNewToChat(entry: DuePost, subscription: Subscription): boolean {
    const { store, chats } = this.parts
    const { post, row } = entry
    if (!subscription.options.dedupe || post.clearance === 'released' || row.linkKey === null) return true
    const twin = store.posts.twin(row.linkKey, row.feedId, chats.namesOf(chats.canonical(post.chat)))
    return !twin || this.passes(entry, subscription, { kind: 'duplicated', by: twin.id })
  }

  /** Whether the event leaves the post as it is. */
  passes(entry: DuePost, subscription: Subscription, event: QueueEvent): boolean {
    const { store, clock } = this.parts
    const { options } = subscription
    const now = clock.now()
    if (!transition(entry.post, event, options, now)) return true
    // What was found of an outdated version says nothing about the present one, which gets its own turn.
    if (this.isUnchanged(entry, subscription)) {
      this.#log(store.posts.report(entry.post, event, options, now), entry, subscription)
    }
    return false
  }

  /** Whether the post, its item and its subscription are still as they were read. */
  isUnchanged({ post, row }: DuePost, subscription: Subscription): boolean {
    const { store, subscriptions, stopping } = this.parts
    if (stopping.aborted || subscriptions.get(subscription.id) !== subscription) return false
    const [postNow, rowNow] = [store.posts.get(post.id), store.items.find(row.id)]
    const sameTimes = postNow?.changedAt === post.changedAt && postNow.publishAt === post.publishAt
    const samePost = sameTimes && postNow.state === 'held' && postNow.itemId === row.id
    return samePost && rowNow?.fingerprint === row.fingerprint && rowNow.absence === row.absence
  }

  forgetAnswers(): void {
    this.#answered.clear()
  }

  /** Checking a digest's pages can outlast its re-check. Recent answers are kept, so that its next draft is quick. */
  forgetOldAnswers(): void {
    if (this.parts.clock.elapsed() - this.#answeredAt > CHECK_VALID) this.forgetAnswers()
  }

  async #checkPage({ id, link }: ItemRow, subscription: Subscription): Promise<PageCheck> {
    if (this.#answered.has(id)) return { kind: 'answers' }
    const page = await this.parts.tools.pages.check(link, subscription)
    if (page.kind === 'answers') {
      this.#answered.add(id)
      this.#answeredAt = this.parts.clock.elapsed()
    }
    return page
  }

  #log(changed: Post | null, { row }: DuePost, { feedId: feed, url, chat }: Subscription): void {
    if (!changed) return
    const { id: post, state, reason } = changed
    this.parts.log.info({ feed, url: displayUrl(url), chat, post, title: row.title, reason: reason.code }, state)
  }
}
