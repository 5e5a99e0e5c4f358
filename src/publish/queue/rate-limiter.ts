import { setTimeout as sleep } from 'node:timers/promises'

/** A little under 25 a second, so that jitter on the way does not bunch 26 into one. */
const SPACING = 41

/** Spaces out the messages of all chats. */
export class RateLimiter {
  #line: Promise<void> = Promise.resolve()
  #freeAt = 0

  constructor(
    private readonly elapsed: () => number,
    private readonly stopping: AbortSignal,
  ) {}

  /** Resolves when it is the caller's turn, or at once on a stop. An album takes a turn for each of its items. */
  turn(messages = 1): Promise<void> {
    // Counted from when the turn before was really taken: turns planned ahead would bunch after a stall.
    this.#line = this.#line.then(async () => {
      const wait = Math.ceil(this.#freeAt - this.elapsed())
      if (wait > 0 && !this.stopping.aborted) await sleep(wait)
      this.#freeAt = this.elapsed() + SPACING * messages
    })
    return this.#line
  }
}
