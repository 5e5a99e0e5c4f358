import { setTimeout as sleep } from 'node:timers/promises'
import type { Clock } from '../domain/clock.js'
import type { FetchMemory } from '../domain/fetch-memory.js'
import { messageOf } from '../errors.js'
import type { Share } from '../http/byte-budget.js'
import type { HttpClient } from '../http/client.js'
import type { Alerts } from '../store/alert-recorder.js'
import { BatchWriter } from '../store/batch-writer.js'
import { isStorageError } from '../store/sqlite/database.js'
import type { Store } from '../store/store.js'
import type { Subscriptions } from '../subscription/registry.js'
import { displayUrl } from '../text/links.js'
import { identifyAhead } from './compare/recognise.js'
import type { CrashGuard } from './crash/crash-guard.js'
import { beginAttempt } from './fetch/attempt.js'
import { failure, unlessCutOff } from './fetch/cut-off.js'
import { type EarlyFetch, servesAsPoll } from './fetch/early-fetch.js'
import { failureOf } from './fetch/fetch-failure.js'
import { type FeedRequest, type FetchOutcome, fetchFeed, type Reader } from './fetch/fetch-feed.js'
import type { HostAccess } from './fetch/host-turns.js'
import type { Attempt, OutcomeWriter, WriteResult } from './record/outcome-writer.js'

export interface PollRunnerParts {
  store: Store
  subscriptions: Subscriptions
  outcomes: OutcomeWriter
  alerts: Alerts
  http: () => HttpClient
  clock: Clock
}

export interface PollRequest {
  feedId: number
  signal: AbortSignal
  hosts: HostAccess
  room: Share
  /** Stands in for the fetch if it can. */
  early: EarlyFetch | undefined
  /** The last try was given up too, so a broken connection is a failure even after a wait for memory. */
  isRepeat: boolean
  /** Whether a post or an admin waits for the result, or another poll for its place. */
  isAwaited: () => boolean
}

export type PollResult =
  | { kind: 'written'; outcome: FetchOutcome['kind']; written: WriteResult; startedAt: number; startedElapsed: number }
  /** The host rests, or it is not this feed's turn. */
  | { kind: 'postponed'; host: string }
  /** It was ended through no fault of the feed, and is to be made again. */
  | { kind: 'interrupted' }
  | { kind: 'dropped' }

/**
 * How long a result waits for the fetches still under way, to share their commit. It keeps its place in the pool
 * meanwhile, which is the backpressure.
 */
const PATIENCE = { ordinary: 100, awaited: 8 }
/** A document with this many entries takes some tens of milliseconds to compare. */
const LONG_DOCUMENT = 2000
/** Long enough for a send or a command, which take several turns of the event loop. */
const BETWEEN_LONG_STEPS = 100

/** Makes one poll: fetches the feed, reads it and stores the outcome. */
export class PollRunner {
  readonly #writer: BatchWriter
  #fetching = 0
  #stopped = false

  constructor(
    private readonly parts: PollRunnerParts,
    private readonly crashes: CrashGuard,
  ) {
    this.#writer = new BatchWriter(parts.store)
  }

  async run(poll: PollRequest): Promise<PollResult> {
    const reader = this.crashes.begin(poll.feedId)
    let result: PollResult | undefined
    try {
      result = await this.#fetchAndWrite(poll, reader)
      return result
    } finally {
      reader.end(result?.kind === 'written' && result.outcome !== 'failed')
      poll.room.release()
    }
  }

  stop(): void {
    this.#stopped = true
    this.#writer.drain()
  }

  async #fetchAndWrite(poll: PollRequest, reader: Reader): Promise<PollResult> {
    const { store, subscriptions, clock } = this.parts
    const { feedId, signal, hosts, room } = poll
    const [first, ...others] = subscriptions.ofFeed(feedId)
    if (!first) return { kind: 'dropped' }
    const early = poll.early && servesAsPoll(poll.early, store.feeds.get(feedId), first) ? poll.early : undefined
    const { startedAt, startedElapsed } = early ?? { startedAt: clock.now(), startedElapsed: clock.elapsed() }
    const { attempt, request, memory } = beginAttempt(store, [first, ...others], startedAt, signal)
    const setAside = this.crashes.takeVerdict(feedId)
    const fetched: FetchOutcome = setAside
      ? { kind: 'failed', ...failureOf(setAside), memory }
      : (early?.outcome ?? (await this.#fetch(reader, { now: startedAt, hosts, room, ...request }, memory)))
    if (this.#stopped) return { kind: 'dropped' }
    if (fetched.kind === 'failed' && fetched.cause !== 'set-aside') {
      if (fetched.cause === 'resting' && hosts.closedHost) return { kind: 'postponed', host: hosts.closedHost }
      // A server may hang up on a download that we paused.
      const wasKeptWaiting = fetched.cause === 'reset' && room.waited && !poll.isRepeat
      if (signal.aborted || wasKeptWaiting) return { kind: 'interrupted' }
    }

    const patience = this.#fetching === 0 ? 0 : PATIENCE[poll.isAwaited() ? 'awaited' : 'ordinary']
    const { outcome, written } = await this.#write(attempt, unlessCutOff(fetched, attempt), patience)
    if (!written) return { kind: 'dropped' }
    for (const { id } of written.wentLive) subscriptions.wentLive(id, feedId)
    return { kind: 'written', outcome: outcome.kind, written, startedAt, startedElapsed }
  }

  async #fetch(reader: Reader, request: FeedRequest, memory: FetchMemory): Promise<FetchOutcome> {
    this.#fetching++
    const outcome = await fetchFeed(this.parts.http(), reader, request, memory)
    this.#fetching--
    return outcome
  }

  async #write(attempt: Attempt, outcome: FetchOutcome, patience: number) {
    try {
      if (outcome.kind === 'changed' && outcome.entries.length >= LONG_DOCUMENT)
        await this.#compareAhead(attempt, outcome)
      if (this.#stopped) return { outcome, written: null }
      return { outcome, written: await this.#writer.write(() => this.#store(attempt, outcome), patience) }
    } catch (error) {
      if (isStorageError(error)) throw error
      const failed = failure('internal', `The document could not be stored: ${messageOf(error)}`, outcome)
      return { outcome: failed, written: await this.#writer.write(() => this.#store(attempt, failed)) }
    }
  }

  /** Keeps the comparing and the storing of a long document from adding up to one stall. */
  async #compareAhead(attempt: Attempt, outcome: FetchOutcome & { kind: 'changed' }): Promise<void> {
    const { subscriptions, outcomes, clock } = this.parts
    await identifyAhead(outcome.entries)
    if (this.#stopped) return
    outcomes.compareAhead(attempt, outcome, subscriptions.ofFeed(attempt.feed.id), clock.now())
    await sleep(BETWEEN_LONG_STEPS)
  }

  #store(attempt: Attempt, outcome: FetchOutcome): WriteResult | null {
    const { subscriptions, outcomes, alerts, clock } = this.parts
    const { id, url } = attempt.feed
    const sharing = subscriptions.ofFeed(id)
    if (sharing.length === 0 || this.#stopped) return null
    if (outcome.kind === 'failed' && outcome.cause === 'set-aside') {
      alerts.raise(id, { code: 'feed-failing', feed: displayUrl(url), error: outcome.message })
    }
    return outcomes.write(attempt, outcome, sharing, clock.now())
  }
}
