import { setTimeout as sleep } from 'node:timers/promises'

/** A little under 25 a second, so that jitter on the way does not bunch 26 into one. */
const SPACING = 41

/** Spaces out the messages of all chats. */
export class Pace {
  #freeAt = 0

  constructor(private readonly elapsed: () => number) {}

  /** Resolves when it is the caller's turn. An album takes a turn for each of its items. */
  async turn(messages = 1): Promise<void> {
    const now = this.elapsed()
    const at = Math.max(now, this.#freeAt)
    this.#freeAt = at + SPACING * messages
    if (at > now) await sleep(at - now)
  }
}
