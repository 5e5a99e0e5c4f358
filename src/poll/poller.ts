import { EventEmitter } from 'node:events'
import type { Clock } from '../domain/clock.js'
import { messageOf } from '../errors.js'
import type { ReaderPool } from '../feed/read/reader-pool.js'
import type { HttpClient } from '../http/client.js'
import { isStorageError } from '../store/sqlite/database.js'
import type { Store } from '../store/store.js'
import { pollFrequencyOf, pollInterval } from '../subscription/poll-interval.js'
import type { Subscriptions } from '../subscription/registry.js'
import { beginAttempt } from './fetch/attempt.js'
import { type FetchOutcome, fetchFeed } from './fetch/fetch-feed.js'
import { FetchPool, type Job, type Limits, SLOW_FETCH } from './fetch/pool.js'
import { BatchWriter } from './record/batch-writer.js'
import type { Attempt, OutcomeWriter, WriteResult } from './record/outcome-writer.js'
import { CHECK_VALID, recheckBackoff } from './schedule.js'

export interface PollerParts {
  store: Store
  subscriptions: Subscriptions
  outcomes: OutcomeWriter
  reader: ReaderPool
  http: () => HttpClient
  limits: () => Limits
  clock: Clock
}

export type Recheck = { kind: 'pending'; waited: number } | { kind: 'failed'; error: string; retryAt: number }

/** What is known of a feed within this run. Re-checks are not stored: after a restart they are made again. */
interface FeedActivity {
  job?: Job
  timer?: NodeJS.Timeout
  askedAt?: number
  slow: boolean
  /** The last fetch that showed what the feed holds. */
  check?: { startedAt: number; startedElapsed: number; took: number }
  /** The last fetch, if it failed or was of no use as a re-check. */
  failedFetch?: { startedAt: number; endedAt: number; error: string; retryAt: number | null }
  /** Failed re-checks in a row. */
  failedChecks: number
}

/** A feed that has been cut off for this long is taken to be written that way, and is read as far as it goes. */
const CUT_OFF_FOR_GOOD = 3_600_000
const TIME_TO_SEND = 5000
const TOO_SLOW = `The feed answers too slowly: a re-check counts for ${CHECK_VALID / 1000} s from its start.`

/** Polls the feeds that are due, one fetch of a feed at a time, and answers whether a post has been re-checked. */
export class Poller extends EventEmitter<{
  polled: [feedId: number, outcome: FetchOutcome['kind']]
  error: [unknown]
}> {
  readonly #activities = new Map<number, FeedActivity>()
  readonly #pool: FetchPool
  readonly #writer: BatchWriter
  #jobs = 0
  #stopped = false

  constructor(private readonly parts: PollerParts) {
    super()
    this.#pool = new FetchPool(parts.limits, parts.clock.elapsed)
    this.#writer = new BatchWriter(parts.store)
  }

  /** Fetches that are running or waiting for a place. */
  get pending(): number {
    return this.#jobs
  }

  /** Starts the polls that are due, and those that will be within `lookAhead` at their time. */
  startDue(lookAhead: number): void {
    const now = this.parts.clock.now()
    for (const [feedId, at] of this.parts.store.feeds.due(now + lookAhead)) {
      const activity = this.#activity(feedId)
      if (activity.job || activity.timer) continue
      if (at <= now) this.poll(feedId)
      else activity.timer = setTimeout(() => this.poll(feedId), at - now)
    }
  }

  abortSlowFetches(): void {
    this.#pool.abortSlowFetches()
  }

  /** Polls a feed as soon as there is room, unless that is already under way. */
  poll(feedId: number, urgent = false): void {
    const activity = this.#activity(feedId)
    clearTimeout(activity.timer)
    activity.timer = undefined
    const url = this.parts.subscriptions.ofFeed(feedId)[0]?.url
    if (this.#stopped || url === undefined) return
    if (activity.job) {
      if (urgent) this.#pool.hurry(activity.job)
      return
    }
    const host = URL.parse(url)?.hostname || 'file'
    activity.job = { host, urgent, slow: activity.slow, run: (signal) => this.#run(feedId, activity, signal) }
    this.#jobs++
    this.#pool.add(activity.job)
  }

  /** Whether a good fetch began at or after `publishAt`, and at most `maxAge` ago or, if it was slow, has just ended. */
  isChecked(feedId: number, publishAt: number, maxAge: number): boolean {
    const check = this.#activities.get(feedId)?.check
    if (!check || check.startedAt < publishAt) return false
    // Both clocks must agree: one can jump, and the other stands still while the machine sleeps.
    const { now, elapsed } = this.parts.clock
    const age = Math.max(now() - check.startedAt, elapsed() - check.startedElapsed)
    return age <= Math.max(maxAge, check.took + TIME_TO_SEND)
  }

  /** Asks for the fetch that a due post needs. */
  recheck(feedId: number, publishAt: number): Recheck {
    const { clock, subscriptions, store } = this.parts
    const activity = this.#activity(feedId)
    const { failedFetch } = activity
    if (failedFetch && !activity.job) {
      const interval = pollInterval(pollFrequencyOf(subscriptions.ofFeed(feedId)))
      const backoff =
        failedFetch.startedAt < publishAt ? 0 : recheckBackoff(interval, Math.max(activity.failedChecks, 1))
      const retryAt = Math.max(failedFetch.endedAt + backoff, failedFetch.retryAt ?? 0)
      if (retryAt > clock.now()) return { kind: 'failed', error: failedFetch.error, retryAt }
    } else if (!activity.job && !activity.check) {
      const { retryAt, error } = store.feeds.get(feedId)
      if (retryAt !== null && retryAt > clock.now()) return { kind: 'failed', error: error ?? '', retryAt }
    }
    activity.askedAt ??= clock.elapsed()
    this.poll(feedId, true)
    return { kind: 'pending', waited: failedFetch ? Infinity : clock.elapsed() - activity.askedAt }
  }

  /** After the clock jumped, remembered times mean nothing. */
  forgetChecks(): void {
    for (const activity of this.#activities.values())
      Object.assign(activity, { check: undefined, failedFetch: undefined })
  }

  stop(): void {
    this.#stopped = true
    for (const { timer } of this.#activities.values()) clearTimeout(timer)
    this.#pool.stop()
    this.#writer.drain()
  }

  #activity(feedId: number): FeedActivity {
    let activity = this.#activities.get(feedId)
    if (!activity) {
      activity = { slow: false, failedChecks: 0 }
      this.#activities.set(feedId, activity)
    }
    return activity
  }

  async #run(feedId: number, activity: FeedActivity, signal: AbortSignal): Promise<void> {
    try {
      const result = await this.#fetchAndWrite(feedId, activity, signal)
      const urgent = activity.job?.urgent
      activity.job = undefined
      this.#jobs--
      if (result === 'evicted') this.poll(feedId, urgent || activity.askedAt !== undefined)
      else if (result !== 'dropped') this.emit('polled', feedId, result)
    } catch (error) {
      this.emit('error', error)
    }
  }

  async #fetchAndWrite(feedId: number, activity: FeedActivity, signal: AbortSignal) {
    const { store, subscriptions, clock, http, reader } = this.parts
    const [first, ...others] = subscriptions.ofFeed(feedId)
    if (!first) return 'dropped'
    const startedElapsed = clock.elapsed()
    const { attempt, request, memory } = beginAttempt(store, [first, ...others], clock.now(), signal)
    const fetched = await fetchFeed(http(), reader, request, memory)
    if (this.#stopped) return 'dropped'
    activity.slow = clock.elapsed() - startedElapsed > SLOW_FETCH
    if (signal.aborted && fetched.kind === 'failed') return 'evicted'

    const { outcome, written } = await this.#write(attempt, unlessCutOff(fetched, attempt), activity, startedElapsed)
    if (!written) return 'dropped'
    for (const { id } of written.wentLive) subscriptions.wentLive(id, feedId)
    return outcome.kind
  }

  async #write(attempt: Attempt, outcome: FetchOutcome, activity: FeedActivity, startedElapsed: number) {
    const { subscriptions, outcomes, clock } = this.parts
    const write = (what: FetchOutcome) => () => {
      const sharing = subscriptions.ofFeed(attempt.feed.id)
      return sharing.length === 0 || this.#stopped ? null : outcomes.write(attempt, what, sharing, clock.now())
    }
    let written: WriteResult | null
    try {
      written = await this.#writer.write(write(outcome))
    } catch (error) {
      if (isStorageError(error)) throw error
      outcome = failure('internal', `The document could not be stored: ${messageOf(error)}`, outcome)
      written = await this.#writer.write(write(outcome))
    }
    if (written) this.#remember(activity, written, attempt.startedAt, startedElapsed)
    return { outcome, written }
  }

  #remember(activity: FeedActivity, written: WriteResult, startedAt: number, startedElapsed: number): void {
    const { retryAt } = written
    const took = this.parts.clock.elapsed() - startedElapsed
    const error = written.error ?? (took + TIME_TO_SEND > CHECK_VALID ? TOO_SLOW : null)
    if (error === null)
      Object.assign(activity, { check: { startedAt, startedElapsed, took }, failedFetch: undefined, failedChecks: 0 })
    else {
      activity.failedFetch = { startedAt, endedAt: this.parts.clock.now(), error, retryAt }
      if (activity.askedAt !== undefined) activity.failedChecks++
    }
    activity.askedAt = undefined
  }
}

function unlessCutOff(outcome: FetchOutcome, { feed, startedAt }: Attempt): FetchOutcome {
  const since = (cutOffSince?: number) => ({ ...outcome, memory: { ...outcome.memory, cutOffSince } })
  const before = feed.memory?.cutOffSince
  if (outcome.kind === 'changed' && outcome.partial) {
    if (startedAt - (before ?? startedAt) >= CUT_OFF_FOR_GOOD) return since(0)
    return failure(
      'cut-off',
      `The document is cut off after ${outcome.entries.length} items.`,
      since(before ?? startedAt),
    )
  }
  if (before === undefined || outcome.kind === 'failed') return outcome
  // An unchanged document is the last one that was stored, which is whole unless the feed is written that way.
  return since(outcome.kind === 'unchanged' && before === 0 ? 0 : undefined)
}

function failure(cause: string, message: string, { memory }: FetchOutcome): FetchOutcome {
  return { kind: 'failed', cause, message, retryAfter: null, memory }
}
