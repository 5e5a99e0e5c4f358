import type { UnconfirmedSend } from '../../domain/delivery.js'
import type { SettingStore } from '../../store/settings.js'

/** Ages at which a stray is looked for, besides right after its resend. */
const LOOK_AT_AGES = [20_000, 60_000, 600_000]
const LEAST_RETRY = 3000
const LONGEST_RETRY = 600_000
/** Telegram deletes nothing older. */
const GIVE_UP_AFTER = 48 * 3_600_000
/** Room for other people's posts between a chat's first stray and its first known message. */
const LOOK_BACK = 8
const MOST_STRAYS = 1000

/** The strays still to be looked for. They are stored, so that no crash comes between a resend and its clean-up. */
export class UnconfirmedSends {
  #all: UnconfirmedSend[]

  constructor(private readonly settings: SettingStore) {
    this.#all = settings.get('strays') ?? []
  }

  add(stray: Omit<UnconfirmedSend, 'lookAt'>): void {
    const lookAt = stray.after === null ? null : nextLook(stray, stray.sentAt)
    this.#save([...this.#all, { ...stray, lookAt }].slice(-MOST_STRAYS))
  }

  /** The chats with a look due by then. */
  chatsDue(by: number): string[] {
    return this.#all.filter((stray) => isDue(stray, by)).map(({ chatId }) => String(chatId))
  }

  due(names: string[], now: number): UnconfirmedSend | undefined {
    return this.#all.find((stray) => isDue(stray, now) && names.includes(String(stray.chatId)))
  }

  /** A part is in the chat under these ids. Its earlier tries, and any with no id to start from, lie just before. */
  landed(
    { chatId, deliveryId, part }: Pick<UnconfirmedSend, 'chatId' | 'deliveryId' | 'part'>,
    ids: number[],
    now: number,
  ) {
    const isTry = (stray: UnconfirmedSend) => stray.deliveryId === deliveryId && stray.part === part
    const isAdrift = (stray: UnconfirmedSend) => stray.chatId === chatId && stray.after === null
    if (!this.#all.some((stray) => isTry(stray) || isAdrift(stray))) return
    const [first] = ids
    if (first === undefined) {
      // Telegram gave no id, so the resend itself could be taken for a repeat.
      this.#save(this.#all.filter((stray) => !isTry(stray)))
      return
    }
    const room = this.#all.filter(isAdrift).reduce((sum, { size }) => sum + size, LOOK_BACK)
    const woken = (stray: UnconfirmedSend) => {
      if (isAdrift(stray)) return { ...stray, after: Math.max(first - 1 - room, 0), lookAt: now }
      return isTry(stray) && stray.after !== null ? { ...stray, lookAt: now } : stray
    }
    this.#save(this.#all.map(woken))
  }

  /** A look that began at `at` has dealt with every id up to `upTo`. */
  looked(stray: UnconfirmedSend, upTo: number, at: number): void {
    const lookAt = nextLook(stray, at)
    if (lookAt === null) this.forget(stray)
    else this.#change(stray, { after: upTo, lookAt })
  }

  postpone(stray: UnconfirmedSend, now: number, atLeast = 0): void {
    const age = now - stray.sentAt
    const wait = Math.min(Math.max(age / 10, LEAST_RETRY), LONGEST_RETRY)
    if (age > GIVE_UP_AFTER) this.forget(stray)
    else this.#change(stray, { lookAt: now + Math.max(Math.round(wait), atLeast) })
  }

  forget(stray: UnconfirmedSend): void {
    this.#save(this.#all.filter((other) => !isSame(other, stray)))
  }

  #change(stray: UnconfirmedSend, change: Partial<UnconfirmedSend>): void {
    this.#save(this.#all.map((other) => (isSame(other, stray) ? { ...other, ...change } : other)))
  }

  #save(all: UnconfirmedSend[]): void {
    this.settings.set('strays', all)
    this.#all = all
  }
}

const isDue = ({ lookAt }: UnconfirmedSend, by: number) => lookAt !== null && lookAt <= by
const isSame = (a: UnconfirmedSend, b: UnconfirmedSend) => a.deliveryId === b.deliveryId && a.sentAt === b.sentAt

function nextLook({ sentAt }: Pick<UnconfirmedSend, 'sentAt'>, since: number): number | null {
  return LOOK_AT_AGES.map((age) => sentAt + age).find((time) => time > since) ?? null
}
