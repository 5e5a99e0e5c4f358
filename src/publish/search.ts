import { setTimeout as sleep } from 'node:timers/promises'
import type { Clock } from '../service/clock.js'
import type { Doubt } from './delivery.js'
import type { Transport } from './transport.js'

export interface SearchParts {
  transport: Transport
  clock: Clock
  stopping: AbortSignal
  /** Whether a message is known to belong to another post. */
  isTaken: (messageId: number) => boolean
}

export type Finding = { kind: 'found'; messageId: number } | { kind: 'absent' | 'blind' }

/** After the send, since it may land late. */
const LOOK_AFTER = [1000, 3500, 8000]
/** The chat's queue waits for the search. */
const LONGEST_SEARCH = 13_000
/** Deleted messages leave gaps in the ids. */
const WIDEST_GAP = 4
const MOST_COPIES = 20
const RETRY_AFTER = 300

/** Looks for a message in a chat, by reading silent copies of the ids where it would be. */
export class Search {
  readonly #deadline: number
  #copies = 0

  constructor(
    private readonly chatId: number,
    private readonly scratchChat: string,
    private readonly parts: SearchParts,
  ) {
    this.#deadline = parts.clock.elapsed() + LONGEST_SEARCH
  }

  /** Looks for a send that was made `age` ago. `blind` means that nothing can be said. */
  async find({ after, text }: Doubt, age: number): Promise<Finding> {
    const sentAt = this.parts.clock.elapsed() - Math.max(age, 0)
    const waits = LOOK_AFTER.filter((wait) => wait > age)
    let last = after ?? 0
    for (const wait of waits.length > 0 ? waits : [0]) {
      await this.#sleep(sentAt + wait - this.parts.clock.elapsed())
      for (let id = last + 1; id <= last + WIDEST_GAP; id++) {
        const seen = await this.#read(id)
        if (seen === 'blind') return { kind: 'blind' }
        if (seen !== null && sameText(seen.text, text)) return { kind: 'found', messageId: id }
        if (seen !== null) last = id
      }
    }
    // "Not found" is also what a bot hears that cannot see the chat at all.
    const control = last > (after ?? 0) || (after !== null && (await this.#read(after, true)))
    return { kind: control && control !== 'blind' ? 'absent' : 'blind' }
  }

  /** The ids of earlier tries that turn out to have landed before the resend, which is message `before`. */
  async repeats({ after, text }: Pick<Doubt, 'after' | 'text'>, before: number): Promise<number[]> {
    const found = []
    const first = after === null ? Math.max(before - WIDEST_GAP, 1) : after + 1
    for (let id = before - 1; id >= first && text !== ''; id--) {
      const seen = await this.#read(id)
      if (seen === 'blind') break
      if (seen !== null && sameText(seen.text, text)) found.push(id)
    }
    return found
  }

  /** `text` is null for a message that exists and is not the one looked for. */
  async #read(id: number, evenIfTaken = false): Promise<{ text: string | null } | null | 'blind'> {
    const { transport, clock, stopping, isTaken } = this.parts
    if (!evenIfTaken && isTaken(id)) return { text: null }
    while (clock.elapsed() < this.#deadline && this.#copies < MOST_COPIES && !stopping.aborted) {
      const reply = await transport.peek(this.chatId, id, this.scratchChat)
      if (reply.kind === 'ok') {
        if (reply.value === null) return null
        this.#copies++
        return { text: reply.value }
      }
      // A service message cannot be forwarded.
      if (reply.kind === 'refused' && /the message can't be forwarded/i.test(reply.error)) return { text: null }
      if (reply.kind !== 'flood' && reply.kind !== 'doubtful' && reply.kind !== 'unreachable') break
      await this.#sleep(reply.kind === 'flood' ? reply.retryAfter : RETRY_AFTER)
    }
    return 'blind'
  }

  async #sleep(time: number): Promise<void> {
    const bounded = Math.min(time, this.#deadline - this.parts.clock.elapsed())
    if (bounded > 0) await sleep(bounded, undefined, { signal: this.parts.stopping }).catch(() => {})
  }
}

/** Telegram tidies blanks and invisible marks in its own way. */
function sameText(seen: string | null, sent: string): boolean {
  const bare = (text: string) => text.replace(/[\s\p{C}\p{M}]+/gu, '')
  return seen !== null && bare(seen) === bare(sent)
}
