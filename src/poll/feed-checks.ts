import type { Clock } from '../domain/clock.js'
import type { WriteResult } from './record/outcome-writer.js'
import { CHECK_VALID, recheckBackoff } from './schedule.js'

const TIME_TO_SEND = 5000
const TOO_SLOW = `The feed answers too slowly: a re-check counts for ${CHECK_VALID / 1000} s from its start.`

/** What one feed's fetches are worth as re-checks. This is not stored: after a restart they are made again. */
export class FeedChecks {
  /** The last fetch that showed what the feed holds. */
  #check?: { startedAt: number; startedElapsed: number; took: number }
  /** The last fetch, if it failed or was of no use as a re-check. */
  #failedFetch?: { startedAt: number; endedAt: number; error: string; retryAt: number | null }
  /** Failed re-checks in a row. */
  #failedChecks = 0
  #askedAt?: number

  constructor(private readonly clock: Clock) {}

  /** Whether a due post waits for the next fetch. */
  get isAsked(): boolean {
    return this.#askedAt !== undefined
  }

  /** Whether no fetch of this run is remembered. */
  get isBlank(): boolean {
    return !this.#check && !this.#failedFetch
  }

  /** Whether a good fetch began at or after `publishAt`, and at most `maxAge` ago or, if it was slow, has just ended. */
  isChecked(publishAt: number, maxAge: number): boolean {
    const check = this.#check
    if (!check || check.startedAt < publishAt) return false
    // Both clocks must agree: one can jump, and the other stands still while the machine sleeps.
    const age = Math.max(this.clock.now() - check.startedAt, this.clock.elapsed() - check.startedElapsed)
    return age <= Math.max(maxAge, check.took + TIME_TO_SEND)
  }

  /** If the last fetch failed: why, and when a post due at `publishAt` may ask for another. */
  failure(publishAt: number, interval: () => number): { error: string; retryAt: number } | undefined {
    if (!this.#failedFetch) return undefined
    const { startedAt, endedAt, error, retryAt } = this.#failedFetch
    const backoff = startedAt < publishAt ? 0 : recheckBackoff(interval(), Math.max(this.#failedChecks, 1))
    return { error, retryAt: Math.max(endedAt + backoff, retryAt ?? 0) }
  }

  /** Notes that a due post waits, and returns for how long it has: for ever, if the feed is failing. */
  ask(): number {
    this.#askedAt ??= this.clock.elapsed()
    return this.#failedFetch ? Infinity : this.clock.elapsed() - this.#askedAt
  }

  remember({ error: problem, retryAt, doubted }: WriteResult, startedAt: number, startedElapsed: number): void {
    const took = this.clock.elapsed() - startedElapsed
    const error = problem ?? (took + TIME_TO_SEND > CHECK_VALID ? TOO_SLOW : null)
    if (error === null) {
      this.#check = { startedAt, startedElapsed, took }
      this.#failedFetch = undefined
      this.#failedChecks = 0
    } else {
      this.#failedFetch = { startedAt, endedAt: this.clock.now(), error, retryAt }
      if (doubted) this.#check = undefined
      if (this.isAsked) this.#failedChecks++
    }
    this.#askedAt = undefined
  }

  forget(): void {
    this.#check = undefined
    this.#failedFetch = undefined
  }
}
