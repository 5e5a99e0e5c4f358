import type { FeedHabits } from '../../domain/feed-habits.js'
import type { IdentityMode, StoredItem } from '../../domain/identity.js'
import { plausibleDate } from '../../domain/plausible-date.js'
import type { Log } from '../../log.js'
import type { Alerts } from '../../store/alert-recorder.js'
import type { FeedRow, PollFields } from '../../store/feeds.js'
import type { Store } from '../../store/store.js'
import { pollFrequencyOf, pollInterval } from '../../subscription/poll-interval.js'
import { takeOverPredecessor } from '../../subscription/predecessor.js'
import type { Subscription } from '../../subscription/subscription.js'
import { displayUrl, linkKey } from '../../text/links.js'
import { type Doubt, judgeDocument } from '../compare/belief.js'
import { lookAgainAfter, mayRetract, sawSameCopy } from '../compare/older-copy.js'
import { type Change, reconcile } from '../compare/reconcile.js'
import type { FetchOutcome } from '../fetch/fetch-feed.js'
import { failureBackoff, isFailingForAWhile, nextPollAt, retryAt } from '../schedule.js'
import { needsEdges, saveEdges } from './item-edges.js'
import type { Poll, Recorder } from './recorder.js'
import { rereadingOf } from './rereading.js'

/** A fetch as it was begun. */
export interface Attempt {
  feed: FeedRow
  startedAt: number
  /** No validators were sent. */
  unconditional: boolean
  /** Every entry was parsed, as a subscription's first poll needs. */
  whole: boolean
  readKey: string
  identity: IdentityMode
  window: () => StoredItem[]
  /** Set if the entries with these fingerprints were parsed only to learn from. They count as unchanged. */
  known?: () => ReadonlySet<string>
  /** Set by `compareAhead`. */
  comparison?: Comparison
}

/** What a document changes, and why it is not believed, if it is not. */
interface Comparison {
  change: Change
  doubt: Doubt | null
  habits: FeedHabits
}

export interface WriteResult {
  /** Why the fetch proves nothing about which items the feed shows, or null if it is a valid re-check. */
  error: string | null
  retryAt: number | null
  wentLive: Subscription[]
  /** The document was read and not believed. If it proves true, earlier re-checks were out of date. */
  doubted?: true
}

/** A poll at the end of a hold leaves this long for the re-check of a post that is due then to come first. */
const AFTER_HOLD = 50
const EMPTY_FOR_GOOD = 3_600_000

type Outcome<Kind> = Extract<FetchOutcome, { kind: Kind }>

/** Stores the outcome of a fetch, and when the next is due. */
export class OutcomeWriter {
  constructor(
    private readonly store: Store,
    private readonly recorder: Recorder,
    private readonly alerts: Alerts,
    private readonly log: Log,
  ) {}

  /** Does the part of `write` that stores nothing. */
  compareAhead(attempt: Attempt, outcome: Outcome<'changed'>, subscriptions: Subscription[], now: number): void {
    attempt.comparison = this.#compare(attempt, outcome, pollInterval(pollFrequencyOf(subscriptions)), now)
  }

  /** Call within a transaction. */
  write(attempt: Attempt, outcome: FetchOutcome, subscriptions: Subscription[], now: number): WriteResult {
    const { feed } = attempt
    const interval = pollInterval(pollFrequencyOf(subscriptions))
    if (outcome.kind === 'failed') {
      const notBefore = retryAt(now, outcome.retryAfter)
      const nextPollAt = Math.max(now + failureBackoff(interval, feed.failures + 1), notBefore ?? 0)
      const failure = this.#countFailure(feed, outcome, interval, now)
      this.#saveUnread(feed, outcome, { ...failure, retryAt: notBefore, nextPollAt, polledAt: now })
      return { error: outcome.message, retryAt: notBefore, wentLive: [] }
    }
    if (outcome.kind === 'unchanged') {
      const habits = Object.assign({}, sawSameCopy(feed.habits, now), { collapsedAt: undefined, emptySince: undefined })
      return this.#believed(attempt, outcome, { habits }, subscriptions, now)
    }
    if (outcome.entries.length === 0) return this.#empty(attempt, outcome, subscriptions, now)

    const { change, doubt, habits } = attempt.comparison ?? this.#compare(attempt, outcome, interval, now)
    if (doubt) return this.#doubted(attempt, outcome, { doubt, habits }, interval, now)
    const taken = subscriptions.map((each) => takeOverPredecessor(this.store, each, change.shown, now))
    const isAsBefore = taken.every((each, index) => each === subscriptions[index])
    if (isAsBefore) return this.#believed(attempt, outcome, { change, habits }, subscriptions, now)
    // The items that came along must be recognised too.
    const again = { ...attempt, feed: this.store.feeds.get(feed.id) }
    return this.#believed(again, outcome, this.#compare(again, outcome, interval, now), taken, now)
  }

  /** A feed that shows nothing is taken to be broken at first. If that lasts, its stories have aged out of it. */
  #empty(attempt: Attempt, outcome: Outcome<'changed'>, subscriptions: Subscription[], now: number): WriteResult {
    const { habits, order, window } = attempt.feed
    const emptySince = Math.min(habits.emptySince ?? now, now)
    if (now - emptySince < EMPTY_FOR_GOOD) {
      return this.#believed(attempt, outcome, { habits: { ...habits, emptySince } }, subscriptions, now)
    }
    const left = window.length === 0 ? [] : attempt.window().map((stored) => ({ stored, absence: 'trimmed' as const }))
    const change = { shown: [], window: [], left, shrank: false, order, turned: false, habits }
    return this.#believed(attempt, outcome, { change, habits }, subscriptions, now)
  }

  #compare(attempt: Attempt, outcome: Outcome<'changed'>, interval: number, now: number): Comparison {
    const { feed, window, identity, readKey } = attempt
    const known = attempt.known?.()
    const entries = outcome.entries.map((entry) => (known?.has(entry.fingerprint) ? { ...entry, item: null } : entry))
    const resembling = this.store.items.resembling.bind(this.store.items, feed.id)
    // How the feed looked through other selectors says nothing about this document.
    const isReread = rereadingOf(feed, readKey, outcome.memory) !== null
    const habits = isReread ? {} : feed.habits
    const change = reconcile({ window: window(), order: feed.order, habits, resembling }, entries, identity, now)
    if (isReread) {
      for (const departure of change.left) departure.absence = 'trimmed'
      return { change, doubt: null, habits: change.habits }
    }
    const stamps = {
      builtAt: plausibleDate(Date.parse(outcome.feed.updated ?? ''), now) ?? undefined,
      modifiedAt: plausibleDate(outcome.modifiedAt, now) ?? undefined,
    }
    const address = outcome.feed.format === 'scraped' ? null : linkKey(outcome.memory.servedBy ?? feed.url)
    return { change, ...judgeDocument(change, habits, { stamps, address, interval, now }) }
  }

  /** A document that is not believed changes no item and no post, and does not count as a good poll. */
  #doubted(
    { feed, startedAt }: Attempt,
    outcome: Outcome<'changed'>,
    { doubt: { kind, message }, habits }: { doubt: Doubt; habits: FeedHabits },
    interval: number,
    now: number,
  ): WriteResult {
    const failure = kind === 'notice' && this.#countFailure(feed, { cause: kind, message }, interval, now)
    if (!failure) this.log.debug({ feed: feed.id, url: displayUrl(feed.url) }, message)
    const nextPollAt = startedAt + (kind === 'older-copy' ? lookAgainAfter(interval) : interval)
    this.#saveUnread(feed, outcome, { ...failure, habits, retryAt: null, nextPollAt, polledAt: now })
    return { error: message, retryAt: null, wentLive: [], doubted: true }
  }

  #countFailure(
    feed: FeedRow,
    { cause, message: error }: { cause: string; message: string },
    interval: number,
    now: number,
  ) {
    const failures = feed.failures + 1
    const failingSince = feed.failingSince ?? now
    const url = displayUrl(feed.url)
    this.log[error === feed.error ? 'debug' : 'warn']({ feed: feed.id, url, cause, failures }, error)
    if (isFailingForAWhile(failures, now - failingSince, interval)) {
      this.alerts.raise(feed.id, { code: 'feed-failing', feed: url, error })
    }
    return { failures, failingSince, error }
  }

  #saveUnread(feed: FeedRow, { memory }: FetchOutcome, fields: Partial<PollFields>): void {
    this.store.feeds.savePoll(feed.id, {
      ...feed,
      ...fields,
      memory: { ...memory, ...validatorsOf(feed), lists: feed.memory?.lists },
    })
  }

  /** `change` is missing if the document is unchanged, or has only lately had no entries. */
  #believed(
    attempt: Attempt,
    outcome: Outcome<'changed' | 'unchanged'>,
    { change, habits }: { change?: Change; habits: FeedHabits },
    all: Subscription[],
    now: number,
  ): WriteResult {
    const { feed, startedAt } = attempt
    const changed = outcome.kind === 'changed' ? outcome : null
    const firstPoll = attempt.whole && changed !== null
    const subscriptions = firstPoll ? all : all.filter(({ phase }) => phase === 'live')
    // The server's time is a bound, so that new items do not look too old when our clock runs ahead.
    const previousGoodPoll = feed.goodAt && Math.min(feed.goodAt, now, changed?.serverTime ?? Infinity)
    const reread = rereadingOf(feed, attempt.readKey, outcome.memory)
    const poll: Poll = { feed, subscriptions, reread, startedAt, now, previousGoodPoll }
    const empty = changed !== null && !change
    if (changed) this.#saveDocument(poll, changed, change)
    if (changed && change)
      saveEdges(this.store.feeds, feed, { shown: change.shown, entries: changed.entries }, needsEdges(all))

    const frequency = pollFrequencyOf(all)
    const confirms = !empty && mayRetract(habits, pollInterval(frequency), now)
    if (confirms && !reread) this.recorder.confirmRemovals(poll)
    const wentMissing = change?.left.flatMap(({ stored, absence }) => (absence === 'missing' ? stored.id : [])) ?? []
    const missing = [...new Set([...(confirms ? [] : feed.missing), ...wentMissing])]
    const retracts = missing.length > 0 && all.some(({ options }) => options.on_removed !== 'keep')

    const hint = Math.max(outcome.maxAge ?? 0, ((changed ? changed.feed.ttl : feed.ttl) ?? 0) * 60_000)
    const interval = pollInterval(frequency, hint)
    this.store.feeds.savePoll(feed.id, {
      // With an empty document's validators kept, a 304 would seem to confirm the document before it.
      memory: empty ? { ...outcome.memory, ...NO_VALIDATORS } : outcome.memory,
      readKey: attempt.readKey,
      habits,
      missing,
      nextPollAt: Math.min(
        subscriptions.length < all.length ? now : nextPollAt(feed.id, startedAt, interval),
        retracts && !confirms && !empty ? startedAt + lookAgainAfter(interval) : Infinity,
        this.#nextHoldEnd(all, now) + AFTER_HOLD,
      ),
      retryAt: null,
      polledAt: now,
      goodAt: empty && feed.window.length > 0 ? feed.goodAt : now,
      fullFetchAt: attempt.unconditional ? now : feed.fullFetchAt,
      failures: 0,
      failingSince: null,
      error: null,
    })

    const wentLive = subscriptions.filter(({ phase }) => phase !== 'live')
    for (const { id } of wentLive) this.store.subscriptions.goLive(id)
    if (feed.failures > 0) {
      this.log.info({ feed: feed.id, url: displayUrl(feed.url) }, 'the feed answers again')
      this.alerts.clear(feed.id, 'feed-failing')
    }
    return { error: empty ? 'The feed shows no items.' : null, retryAt: null, wentLive }
  }

  #saveDocument(poll: Poll, { feed: { title, link, ttl } }: Outcome<'changed'>, change: Change | undefined): void {
    const { window, order } = change ? { window: this.recorder.document(poll, change), order: change.order } : poll.feed
    this.store.feeds.saveDocument(poll.feed.id, {
      title: title?.slice(0, 300) ?? null,
      siteUrl: link,
      ttl,
      window,
      order,
    })
  }

  /** A story must be seen at the end of its hold even if its post goes on waiting, since it may scroll off meanwhile. */
  #nextHoldEnd(subscriptions: Subscription[], now: number): number {
    const holding = subscriptions.filter(({ options }) => options.hold > 0 && options.scrolled_off === 'auto')
    return Math.min(...holding.map(({ id, options }) => this.store.posts.nextHoldEnd(id, options.hold, now)))
  }
}

export const NO_VALIDATORS = { etag: null, lastModified: null, bodyHash: null }

/** Validators always describe the last document that was stored. */
function validatorsOf({ memory }: FeedRow) {
  return memory ? { etag: memory.etag, lastModified: memory.lastModified, bodyHash: memory.bodyHash } : NO_VALIDATORS
}
