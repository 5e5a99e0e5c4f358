import { EventEmitter } from 'node:events'
import type { Clock } from '../domain/clock.js'
import { messageOf } from '../errors.js'
import type { ReaderPool } from '../feed/read/reader-pool.js'
import type { HttpClient } from '../http/client.js'
import { isStorageError } from '../store/database.js'
import type { Store } from '../store/store.js'
import { paceOf, pollInterval } from '../subscription/poll-interval.js'
import type { Subscriptions } from '../subscription/registry.js'
import { beginAttempt } from './fetch/attempt.js'
import { type FetchOutcome, fetchFeed } from './fetch/fetch-feed.js'
import { FetchPool, type Job, type Limits, PATIENCE } from './fetch/pool.js'
import { Writer } from './record/batch-writer.js'
import type { Attempt, OutcomeWriter, Written } from './record/outcome-writer.js'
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
interface Watch {
  job?: Job
  timer?: NodeJS.Timeout
  askedAt?: number
  slow: boolean
  /** The last fetch that showed what the feed holds. */
  check?: { startedAt: number; startedElapsed: number; took: number }
  /** The last fetch, if it did not. */
  miss?: { startedAt: number; endedAt: number; error: string; retryAt: number | null }
  /** Failed re-checks in a row. */
  misses: number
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
  readonly #watches = new Map<number, Watch>()
  readonly #pool: FetchPool
  readonly #writer: Writer
  #jobs = 0
  #stopped = false

  constructor(private readonly parts: PollerParts) {
    super()
    this.#pool = new FetchPool(parts.limits, parts.clock.elapsed)
    this.#writer = new Writer(parts.store)
  }

  /** Fetches that are running or waiting for a place. */
  get pending(): number {
    return this.#jobs
  }

  /** Starts the polls that are due, and those that will be within `lookAhead` at their time. */
  startDue(lookAhead: number): void {
    const now = this.parts.clock.now()
    for (const [feedId, at] of this.parts.store.feeds.due(now + lookAhead)) {
      const watch = this.#watch(feedId)
      if (watch.job || watch.timer) continue
      if (at <= now) this.poll(feedId)
      else watch.timer = setTimeout(() => this.poll(feedId), at - now)
    }
  }

  evictStragglers(): void {
    this.#pool.evictStragglers()
  }

  /** Polls a feed as soon as there is room, unless that is already under way. */
  poll(feedId: number, urgent = false): void {
    const watch = this.#watch(feedId)
    clearTimeout(watch.timer)
    watch.timer = undefined
    const url = this.parts.subscriptions.ofFeed(feedId)[0]?.url
    if (this.#stopped || url === undefined) return
    if (watch.job) {
      if (urgent) this.#pool.hurry(watch.job)
      return
    }
    const host = URL.parse(url)?.hostname || 'file'
    watch.job = { host, urgent, slow: watch.slow, run: (signal) => this.#run(feedId, watch, signal) }
    this.#jobs++
    this.#pool.add(watch.job)
  }

  /** Whether a good fetch began at or after `publishAt`, and at most `maxAge` ago or, if it was slow, has just ended. */
  isChecked(feedId: number, publishAt: number, maxAge: number): boolean {
    const check = this.#watches.get(feedId)?.check
    if (!check || check.startedAt < publishAt) return false
    // Both clocks must agree: one can jump, and the other stands still while the machine sleeps.
    const { now, elapsed } = this.parts.clock
    const age = Math.max(now() - check.startedAt, elapsed() - check.startedElapsed)
    return age <= Math.max(maxAge, check.took + TIME_TO_SEND)
  }

  /** Asks for the fetch that a due post needs. */
  recheck(feedId: number, publishAt: number): Recheck {
    const { clock, subscriptions, store } = this.parts
    const watch = this.#watch(feedId)
    const { miss } = watch
    if (miss && !watch.job) {
      const interval = pollInterval(paceOf(subscriptions.ofFeed(feedId)))
      const backoff = miss.startedAt < publishAt ? 0 : recheckBackoff(interval, Math.max(watch.misses, 1))
      const retryAt = Math.max(miss.endedAt + backoff, miss.retryAt ?? 0)
      if (retryAt > clock.now()) return { kind: 'failed', error: miss.error, retryAt }
    } else if (!watch.job && !watch.check) {
      const { retryAt, error } = store.feeds.get(feedId)
      if (retryAt !== null && retryAt > clock.now()) return { kind: 'failed', error: error ?? '', retryAt }
    }
    watch.askedAt ??= clock.elapsed()
    this.poll(feedId, true)
    return { kind: 'pending', waited: miss ? Infinity : clock.elapsed() - watch.askedAt }
  }

  /** After the clock jumped, remembered times mean nothing. */
  forgetChecks(): void {
    for (const watch of this.#watches.values()) Object.assign(watch, { check: undefined, miss: undefined })
  }

  stop(): void {
    this.#stopped = true
    for (const { timer } of this.#watches.values()) clearTimeout(timer)
    this.#pool.stop()
    this.#writer.drain()
  }

  #watch(feedId: number): Watch {
    let watch = this.#watches.get(feedId)
    if (!watch) {
      watch = { slow: false, misses: 0 }
      this.#watches.set(feedId, watch)
    }
    return watch
  }

  async #run(feedId: number, watch: Watch, signal: AbortSignal): Promise<void> {
    try {
      const result = await this.#fetchAndWrite(feedId, watch, signal)
      const urgent = watch.job?.urgent
      watch.job = undefined
      this.#jobs--
      if (result === 'evicted') this.poll(feedId, urgent || watch.askedAt !== undefined)
      else if (result !== 'dropped') this.emit('polled', feedId, result)
    } catch (error) {
      this.emit('error', error)
    }
  }

  async #fetchAndWrite(feedId: number, watch: Watch, signal: AbortSignal) {
    const { store, subscriptions, clock, http, reader } = this.parts
    if (subscriptions.ofFeed(feedId).length === 0) return 'dropped'
    const startedElapsed = clock.elapsed()
    const { attempt, request, memory } = beginAttempt(store, feedId, subscriptions.ofFeed(feedId), clock.now(), signal)
    const fetched = await fetchFeed(http(), reader, request, memory)
    if (this.#stopped) return 'dropped'
    watch.slow = clock.elapsed() - startedElapsed > PATIENCE
    if (signal.aborted && fetched.kind === 'failed') return 'evicted'

    const { outcome, written } = await this.#write(attempt, unlessCutOff(fetched, attempt), watch, startedElapsed)
    if (!written) return 'dropped'
    for (const { id } of written.wentLive) subscriptions.wentLive(id, feedId)
    return outcome.kind
  }

  async #write(attempt: Attempt, outcome: FetchOutcome, watch: Watch, startedElapsed: number) {
    const { subscriptions, outcomes, clock } = this.parts
    const write = (what: FetchOutcome) => () => {
      const sharing = subscriptions.ofFeed(attempt.feed.id)
      return sharing.length === 0 || this.#stopped ? null : outcomes.write(attempt, what, sharing, clock.now())
    }
    let written: Written | null
    try {
      written = await this.#writer.write(write(outcome))
    } catch (error) {
      if (isStorageError(error)) throw error
      outcome = failure('internal', `The document could not be stored: ${messageOf(error)}`, outcome)
      written = await this.#writer.write(write(outcome))
    }
    if (written) this.#remember(watch, written, attempt.startedAt, startedElapsed)
    return { outcome, written }
  }

  #remember(watch: Watch, written: Written, startedAt: number, startedElapsed: number): void {
    const { retryAt } = written
    const took = this.parts.clock.elapsed() - startedElapsed
    const error = written.error ?? (took + TIME_TO_SEND > CHECK_VALID ? TOO_SLOW : null)
    if (error === null) Object.assign(watch, { check: { startedAt, startedElapsed, took }, miss: undefined, misses: 0 })
    else {
      watch.miss = { startedAt, endedAt: this.parts.clock.now(), error, retryAt }
      if (watch.askedAt !== undefined) watch.misses++
    }
    watch.askedAt = undefined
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
