import { READ_WITH_OTHER_OPTIONS } from '../../domain/feed-state.js'
import type { IdentityMode, StoredItem } from '../../domain/identity.js'
import type { Log } from '../../log.js'
import type { Alerts } from '../../store/alert-recorder.js'
import type { FeedRow, PollFields } from '../../store/feeds.js'
import type { Store } from '../../store/store.js'
import { pollFrequencyOf, pollInterval } from '../../subscription/poll-interval.js'
import type { Subscription } from '../../subscription/subscription.js'
import { displayUrl } from '../../text/links.js'
import { reconcile } from '../compare/reconcile.js'
import type { FetchOutcome } from '../fetch/fetch-feed.js'
import { failureBackoff, isFailingForAWhile, nextPollAt, retryAt } from '../schedule.js'
import type { Poll, Recorder } from './recorder.js'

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
}

export interface WriteResult {
  /** Why the fetch proves nothing about which items the feed shows, or null if it is a valid re-check. */
  error: string | null
  retryAt: number | null
  wentLive: Subscription[]
}

type Outcome<Kind> = Extract<FetchOutcome, { kind: Kind }>

/** Stores the outcome of a fetch, and when the next is due. Call within a transaction. */
export class OutcomeWriter {
  constructor(
    private readonly store: Store,
    private readonly recorder: Recorder,
    private readonly alerts: Alerts,
    private readonly log: Log,
  ) {}

  write(attempt: Attempt, outcome: FetchOutcome, subscriptions: Subscription[], now: number): WriteResult {
    return outcome.kind === 'failed'
      ? this.#failed(attempt, outcome, subscriptions, now)
      : this.#succeeded(attempt, outcome, subscriptions, now)
  }

  #failed({ feed }: Attempt, outcome: Outcome<'failed'>, subscriptions: Subscription[], now: number): WriteResult {
    const interval = pollInterval(pollFrequencyOf(subscriptions))
    const failures = feed.failures + 1
    const failingSince = feed.failingSince ?? now
    const error = outcome.message
    const notBefore = retryAt(now, outcome.retryAfter)
    const next = Math.max(now + failureBackoff(interval, failures), notBefore ?? 0)
    const failure = { failures, failingSince, error, retryAt: notBefore, polledAt: now, nextPollAt: next }
    this.store.feeds.savePoll(feed.id, { ...feed, ...failure, memory: { ...outcome.memory, ...validatorsOf(feed) } })

    const url = displayUrl(feed.url)
    this.log[error === feed.error ? 'debug' : 'warn']({ feed: feed.id, url, cause: outcome.cause, failures }, error)
    if (isFailingForAWhile(failures, now - failingSince, interval)) {
      this.alerts.raise(feed.id, { code: 'feed-failing', feed: url, error })
    }
    return { error, retryAt: notBefore, wentLive: [] }
  }

  #succeeded(
    attempt: Attempt,
    outcome: Outcome<'changed' | 'unchanged'>,
    all: Subscription[],
    now: number,
  ): WriteResult {
    const { feed, startedAt } = attempt
    const changed = outcome.kind === 'changed' ? outcome : null
    const firstPoll = attempt.whole && changed !== null
    const subscriptions = firstPoll ? all : all.filter(({ phase }) => phase === 'live')
    // The server's time is a bound, so that new items do not look too old when our clock runs ahead.
    const previousGoodPoll = feed.goodAt && Math.min(feed.goodAt, now, changed?.serverTime ?? Infinity)
    const reread = feed.readKey !== null && feed.readKey !== attempt.readKey
    const rebasing = feed.readKey === READ_WITH_OTHER_OPTIONS
    const poll: Poll = { feed, subscriptions, reread, rebasing, startedAt, now, previousGoodPoll }

    const hint = Math.max(outcome.maxAge ?? 0, ((changed ? changed.feed.ttl : feed.ttl) ?? 0) * 60_000)
    const joinedMeanwhile = subscriptions.length < all.length
    const fields: PollFields = {
      memory: outcome.memory,
      readKey: attempt.readKey,
      missing: [],
      nextPollAt: joinedMeanwhile ? now : nextPollAt(feed.id, startedAt, pollInterval(pollFrequencyOf(all), hint)),
      retryAt: null,
      polledAt: now,
      goodAt: now,
      fullFetchAt: attempt.unconditional ? now : feed.fullFetchAt,
      failures: 0,
      failingSince: null,
      error: null,
    }
    const empty = changed?.entries.length === 0
    if (changed) Object.assign(fields, this.#document(attempt, changed, poll))
    if (!empty && !reread) this.recorder.confirmRemovals(poll)
    this.store.feeds.savePoll(feed.id, fields)

    const wentLive = subscriptions.filter(({ phase }) => phase !== 'live')
    for (const { id } of wentLive) this.store.subscriptions.goLive(id)
    if (feed.failures > 0) {
      this.log.info({ feed: feed.id, url: displayUrl(feed.url) }, 'the feed answers again')
      this.alerts.clear(feed.id, 'feed-failing')
    }
    return { error: empty ? 'The feed shows no items.' : null, retryAt: null, wentLive }
  }

  #document(attempt: Attempt, outcome: Outcome<'changed'>, poll: Poll): Partial<PollFields> {
    const { feed } = attempt
    const about = {
      title: outcome.feed.title?.slice(0, 300) ?? null,
      siteUrl: outcome.feed.link,
      ttl: outcome.feed.ttl,
    }
    if (outcome.entries.length === 0) {
      this.store.feeds.saveDocument(feed.id, { ...feed, ...about })
      // With its validators kept, a 304 would seem to confirm the document before this one.
      const memory = { ...outcome.memory, ...NO_VALIDATORS }
      return feed.window.length > 0 ? { memory, missing: feed.missing, goodAt: feed.goodAt } : { memory }
    }
    const resembling = this.store.items.resembling.bind(this.store.items, feed.id)
    const change = reconcile(
      { window: attempt.window(), order: feed.order, resembling },
      outcome.entries,
      attempt.identity,
    )
    // An item that new selectors no longer pick was not taken back by the source.
    if (poll.reread) for (const departure of change.left) departure.absence = 'trimmed'
    const window = this.recorder.document(poll, change)
    this.store.feeds.saveDocument(feed.id, { ...about, window, order: change.order })
    return { missing: change.left.filter(({ absence }) => absence === 'missing').map(({ stored }) => stored.id) }
  }
}

export const NO_VALIDATORS = { etag: null, lastModified: null, bodyHash: null }

/** Validators always describe the last document that was stored. */
function validatorsOf({ memory }: FeedRow) {
  return memory ? { etag: memory.etag, lastModified: memory.lastModified, bodyHash: memory.bodyHash } : NO_VALIDATORS
}
