import { setTimeout as sleep } from 'node:timers/promises'
import type { Clock } from '../../domain/clock.js'
import type { Doubt } from '../../domain/delivery.js'
import { concernsBot } from '../../telegram/refusals.js'
import type { Failure, Transport } from '../../telegram/transport.js'

export interface MessageSearchParts {
  transport: Transport
  clock: Clock
  stopping: AbortSignal
  /** Whether a message is known to belong to another post. */
  isTaken: (messageId: number) => boolean
}

export type SearchResult = { kind: 'found'; messageId: number } | { kind: 'absent' | 'cannot-tell' }

/** How long after the send to look, since it may land late. */
const LOOK_AFTER = [1000, 3500, 8000]
/** Bounded, because the chat's queue waits for the search. The time that Telegram takes to answer is added to it. */
const SEARCH_TIME = 13_000
const LONGEST_SEARCH = 90_000
/** Deleted messages leave gaps in the ids. */
const WIDEST_GAP = 4
const MOST_COPIES = 20
const RETRY_AFTER = 300
/** A repeated search can be made later, so it does not keep the chat waiting for Telegram to recover. */
const REPEAT_RETRY_BUDGET = 1000
/** Outside channels and supergroups, ids are shared with the bot's other chats and leave long gaps. */
const MOST_READ_BACK = 100
const STOPPING: Failure = { kind: 'unreachable', error: 'feedgate is stopping' }

export const isTemporary = ({ kind, error }: Failure): boolean =>
  kind === 'flood' || kind === 'doubtful' || kind === 'unreachable' || concernsBot(error)

/** Looks for a message in a chat, by reading silent copies of the ids where it would be. */
export class MessageSearch {
  #deadline: number
  readonly #latestDeadline: number
  #copies = 0
  /** How much longer it may wait between retries. */
  #retryBudget = Infinity
  /** Why the last read failed, if it did. */
  #failure: Failure | undefined

  constructor(
    private readonly chatId: number,
    private readonly copyChat: string,
    private readonly parts: MessageSearchParts,
  ) {
    this.#deadline = parts.clock.elapsed() + SEARCH_TIME
    this.#latestDeadline = parts.clock.elapsed() + LONGEST_SEARCH
  }

  /** Looks for a send that was made `age` ago. `cannot-tell` means that nothing can be said. */
  async find({ after, text }: Doubt, age: number): Promise<SearchResult> {
    const sentAt = this.parts.clock.elapsed() - Math.max(age, 0)
    const waits = LOOK_AFTER.filter((wait) => wait > age)
    let last = after ?? 0
    for (const wait of waits.length > 0 ? waits : [0]) {
      await this.#sleep(sentAt + wait - this.parts.clock.elapsed())
      const isLastLook = this.parts.clock.elapsed() - sentAt >= Math.max(...LOOK_AFTER)
      for (let id = last + 1; id <= last + WIDEST_GAP; id++) {
        const seen = await this.#read(id)
        if (seen === 'cannot-tell') return { kind: 'cannot-tell' }
        if (seen !== null && sameText(seen.text, text)) return { kind: 'found', messageId: id }
        if (seen !== null) last = id
      }
      if (isLastLook) break
    }
    // A bot that cannot see the chat also gets "not found", so a known message must be readable for that to count.
    const control = last > (after ?? 0) || (after !== null && (await this.#read(after, true)))
    return { kind: control && control !== 'cannot-tell' ? 'absent' : 'cannot-tell' }
  }

  /**
   * Every message with this text that belongs to no post: back from `upTo`, the chat's last known id, and then beyond.
   * With a `failure` the look is incomplete. In a chat too busy to read through, it ends early without one.
   */
  async findAll({ after, text }: Doubt, upTo: number): Promise<{ found: number[]; failure?: Failure | undefined }> {
    this.#retryBudget = REPEAT_RETRY_BUDGET
    const found: number[] = []
    const check = async (id: number) => {
      const seen = await this.#read(id)
      if (seen !== null && seen !== 'cannot-tell' && sameText(seen.text, text)) found.unshift(id)
      return seen
    }
    let seen: Awaited<ReturnType<typeof check>> = null
    for (let id = upTo, reads = 0; id > (after ?? 0) && reads < MOST_READ_BACK && seen !== 'cannot-tell'; id--) {
      if (this.parts.isTaken(id)) continue
      reads++
      seen = await check(id)
    }
    for (let id = upTo + 1, last = upTo; id <= last + WIDEST_GAP && seen !== 'cannot-tell'; id++) {
      seen = await check(id)
      if (seen !== null) last = id
    }
    return { found, failure: this.parts.stopping.aborted ? STOPPING : this.#failure }
  }

  /** `text` is null for a message that exists and is not the one looked for. */
  async #read(id: number, evenIfTaken = false): Promise<{ text: string | null } | null | 'cannot-tell'> {
    const { transport, clock, stopping, isTaken } = this.parts
    if (!evenIfTaken && isTaken(id)) return { text: null }
    while (clock.elapsed() < this.#deadline && this.#copies < MOST_COPIES && !stopping.aborted) {
      const askedAt = clock.elapsed()
      const reply = await transport.peek(this.chatId, id, this.copyChat)
      this.#failure = undefined
      if (reply.kind === 'ok') {
        this.#deadline = Math.min(this.#deadline + clock.elapsed() - askedAt, this.#latestDeadline)
        if (reply.value === null) return null
        this.#copies++
        return { text: reply.value }
      }
      // A service message cannot be forwarded.
      if (reply.kind === 'refused' && /the message can't be forwarded/i.test(reply.error)) return { text: null }
      this.#failure = reply
      const wait = reply.kind === 'flood' ? reply.retryAfter : RETRY_AFTER
      if (!isTemporary(reply) || wait > this.#retryBudget) break
      this.#retryBudget -= wait
      await this.#sleep(wait)
    }
    return 'cannot-tell'
  }

  async #sleep(time: number): Promise<void> {
    const bounded = Math.min(time, this.#deadline - this.parts.clock.elapsed())
    if (bounded > 0) await sleep(bounded, undefined, { signal: this.parts.stopping }).catch(() => {})
  }
}

/** Ignores blanks and invisible marks, since Telegram changes them. */
function sameText(seen: string | null, sent: string): boolean {
  const bare = (text: string) => text.replace(/[\s\p{C}\p{M}]+/gu, '')
  return seen !== null && bare(seen) === bare(sent)
}
