import { type ReplyTarget, TelegramRequestError } from '../bot-client.js'
import { subscriptionsIn } from '../commands/arguments/subscriptions.js'
import type { Desk } from '../context.js'
import type { Screen } from '../screens/screen.js'
import { AlertNotifier } from './alert-notifier.js'
import { ReviewCards } from './review-cards.js'

/** Telegram takes about a message a second in a private chat, and twenty a minute in a group. */
const GAP = { private: 1000, group: 3100 }
const RETRY = { first: 2000, longest: 300_000, unreachable: 30_000 }

/** Everything that the bot says unasked: alerts, then notices, then review cards, one at a time and paced. */
export class AdminChat {
  readonly #alertNotifier: AlertNotifier
  readonly #reviews: ReviewCards
  readonly #notices: Screen[] = []
  #known: { name: string; id: number; type: string; username?: string } | undefined
  /** On the elapsed clock. */
  #waitUntil = 0
  #failures = 0

  constructor(private readonly desk: Desk) {
    this.#alertNotifier = new AlertNotifier(desk)
    this.#reviews = new ReviewCards(desk)
  }

  /** Says something that need not outlive a restart. */
  notify(screen: Screen): void {
    this.#notices.push(screen)
  }

  /** Tries again at once, as when the admin has just started the bot. */
  reopen(): void {
    if (this.#failures > 0) this.#waitUntil = 0
  }

  async step(): Promise<void> {
    const { config, clock } = this.desk
    const name = config().telegram.admin_chat
    if (name === undefined || clock.elapsed() < this.#waitUntil) return
    const work = this.#alertNotifier.next() ?? this.#nextNotice() ?? this.#reviews.next()
    if (!work) return
    try {
      const chatId = await this.#chatId(name)
      const began = clock.elapsed()
      await work({ chatId, topic: null })
      this.#failures = 0
      // A little less, so that the tick after the gap is not missed by a hair.
      this.#waitUntil = began + (chatId > 0 ? GAP.private : GAP.group) - 100
    } catch (error) {
      this.#backOff(name, error)
    }
  }

  #nextNotice(): ((target: ReplyTarget) => Promise<void>) | undefined {
    const [notice] = this.#notices
    if (!notice) return undefined
    return async (target) => {
      await this.desk.client.send(target, notice)
      this.#notices.shift()
    }
  }

  /** A channel that gets posts has readers, so the first admin is told in its place. */
  async #chatId(name: string): Promise<number> {
    const { client, chats, config } = this.desk
    if (this.#known?.name !== name) {
      const { id, type, username } = await client.call((api) => api.getChat(name))
      if (name.startsWith('@')) chats.update(name, { movedTo: String(id) })
      this.#known = { name, id, type, username }
    }
    const { id, type, username } = this.#known
    if (type !== 'channel') return Number(chats.canonical(String(id)))
    const names = username ? [name, `@${username.toLowerCase()}`] : [name]
    if (names.every((each) => subscriptionsIn(this.desk, each).length === 0)) return id
    const [admin] = config().telegram.admins
    if (admin === undefined)
      throw new TelegramRequestError({ kind: 'no-rights', error: 'it is a channel with readers' })
    return admin
  }

  #backOff(name: string, error: unknown): void {
    const { chats, clock, log, stopping } = this.desk
    const failure = error instanceof TelegramRequestError ? error.failure : undefined
    if (failure?.kind === 'migrated') {
      chats.update(chats.canonical(name), { movedTo: String(failure.chatId) })
      return
    }
    const longest = failure?.kind === 'unreachable' ? RETRY.unreachable : RETRY.longest
    const wait = failure?.kind === 'flood' ? failure.retryAfter : Math.min(RETRY.first * 2 ** this.#failures, longest)
    this.#waitUntil = clock.elapsed() + wait
    if (failure?.kind !== 'flood') this.#failures++
    if (!failure) throw error
    if (this.#failures !== 1 || stopping.aborted) return
    const remedy = failure.kind === 'no-rights' ? ' Send /start to the bot, or add it to telegram.admin_chat.' : ''
    log.warn({ chat: name }, `Alerts and reviews wait for the admin chat: ${failure.error}.${remedy}`)
  }
}
