import type { UnconfirmedSend } from '../../domain/delivery.js'
import type { UnconfirmedSendStore } from '../../store/unconfirmed-sends.js'

/** Ages at which a send is looked for, besides right after its resend. */
const LOOK_AT_AGES = [20_000, 60_000, 600_000]
const LEAST_RETRY = 3000
const LONGEST_RETRY = 600_000
/** A bot cannot delete a message older than this. */
const GIVE_UP_AFTER = 48 * 3_600_000
/** How many messages of other people may lie between a chat's first unconfirmed send and its first known message. */
const LOOK_BACK = 8

type SendOf = Pick<UnconfirmedSend, 'chatId' | 'deliveryId' | 'part'>

/** Decides when each send that was given up on is looked for again. They are stored, so that a crash forgets none. */
export class UnconfirmedSends {
  constructor(private readonly store: UnconfirmedSendStore) {}

  add(send: Omit<UnconfirmedSend, 'id' | 'lookAt'>): void {
    this.store.insert({ ...send, lookAt: send.after === null ? null : nextLook(send, send.sentAt) })
  }

  due(names: string[], now: number): UnconfirmedSend | undefined {
    return this.store.due(now).find(({ chatId }) => names.includes(String(chatId)))
  }

  /**
   * A part is in the chat under these ids. Its earlier tries would lie just before them, and so would the sends that had
   * no message id to search from, so all of those are looked for now.
   */
  landed({ chatId, deliveryId, part }: SendOf, [firstId]: number[], now: number): void {
    const related = this.store.ofChatOrDelivery(chatId, deliveryId)
    const earlierTries = related.filter((send) => send.deliveryId === deliveryId && send.part === part)
    if (firstId === undefined) {
      // Telegram gave no id, so the resend itself could be taken for a repeat.
      for (const { id } of earlierTries) this.store.remove(id)
      return
    }
    for (const { id, after } of earlierTries) if (after !== null) this.store.update(id, { lookAt: now })
    const withoutStart = related.filter((send) => send.chatId === chatId && send.after === null)
    const room = withoutStart.reduce((sum, { size }) => sum + size, LOOK_BACK)
    for (const { id } of withoutStart) this.store.update(id, { after: Math.max(firstId - 1 - room, 0), lookAt: now })
  }

  /** A look that began at `at` has dealt with every id up to `upTo`. */
  looked(send: UnconfirmedSend, upTo: number, at: number): void {
    const lookAt = nextLook(send, at)
    if (lookAt === null) this.forget(send)
    else this.store.update(send.id, { after: upTo, lookAt: lookAt + this.#jumpSinceRead(send) })
  }

  postpone(send: UnconfirmedSend, now: number, atLeast = 0): void {
    const age = now - send.sentAt - this.#jumpSinceRead(send)
    const wait = Math.min(Math.max(age / 10, LEAST_RETRY), LONGEST_RETRY)
    if (age > GIVE_UP_AFTER) this.forget(send)
    else this.store.update(send.id, { lookAt: now + Math.max(Math.round(wait), atLeast) })
  }

  forget({ id }: UnconfirmedSend): void {
    this.store.remove(id)
  }

  /** A jump of the clock during a search has shifted the stored times, and not those in hand. */
  #jumpSinceRead({ id, sentAt }: UnconfirmedSend): number {
    return (this.store.get(id)?.sentAt ?? sentAt) - sentAt
  }
}

function nextLook({ sentAt }: Pick<UnconfirmedSend, 'sentAt'>, since: number): number | null {
  return LOOK_AT_AGES.map((age) => sentAt + age).find((time) => time > since) ?? null
}
