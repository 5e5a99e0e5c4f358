import { TICK, untilNextSecond } from '../domain/each-second.js'
import { followJump, watchForJumps } from './clock-jumps.js'
import type { Parts } from './parts.js'
import { SILENCE_ALLOWED } from './status.js'

const HEARTBEAT_EVERY = 15_000
const SHORTEST_STALL = 300_000

/** Finds due work every second, and knows whether that work is getting done. */
export class Scheduler {
  readonly #jumped: ReturnType<typeof watchForJumps>
  /** On the elapsed clock. */
  #tickedAt: number
  #progressAt: number
  #heartbeatAt = -Infinity

  constructor(private readonly parts: Parts) {
    this.#jumped = watchForJumps(parts.clock)
    this.#tickedAt = parts.clock.elapsed()
    this.#progressAt = this.#tickedAt
    parts.poller.on('polled', () => {
      this.#progressAt = parts.clock.elapsed()
    })
  }

  tick(): void {
    const { store, subscriptions, poller, outbox, clock } = this.parts
    const jump = this.#jumped()
    if (jump) {
      followJump(this.parts, jump)
      poller.forgetChecks()
      this.#heartbeatAt = -Infinity
    }
    if (store.changedElsewhere()) {
      store.people.reload()
      subscriptions.reload()
    }
    const elapsed = clock.elapsed()
    if (poller.pending === 0) this.#progressAt = elapsed
    // The next tick starts its own polls in one go. With a timer for each, their replies would come in one by one.
    poller.startDue(untilNextSecond(clock.now()) - 1)
    // Only now is it known whether one of those waits for a place.
    poller.abortSlowFetches()
    outbox.startDue(TICK)
    this.parts.firstPolls.flushIfQuiet()
    this.#tickedAt = elapsed
    if (elapsed - this.#heartbeatAt >= HEARTBEAT_EVERY && this.problem() === null) {
      store.settings.set('heartbeat', clock.now())
      this.#heartbeatAt = elapsed
    }
  }

  /** Why the service counts as stuck, or null. Failing feeds and a Telegram outage do not count. */
  problem(): string | null {
    const { clock, config } = this.parts
    if (clock.elapsed() - this.#tickedAt > SILENCE_ALLOWED) return 'the scheduler has stopped'
    const stall = Math.max(SHORTEST_STALL, 10 * config().fetch.timeout)
    return clock.elapsed() - this.#progressAt > stall ? 'polls are waiting and none finishes' : null
  }
}
