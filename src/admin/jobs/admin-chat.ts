import type { Clock } from '../../domain/clock.js'
import type { Log } from '../../log.js'
import type { Chats } from '../../store/known-chats.js'
import { type BotClient, type ReplyTarget, TelegramRequestError } from '../bot-client.js'
import type { BotSettings } from '../bot-settings.js'
import type { Screen } from '../screens/screen.js'

/** Telegram allows about a message a second in a private chat, and twenty a minute in a group. */
const GAP = { private: 1000, group: 3100 }
const RETRY = { first: 2000, longest: 300_000, unreachable: 30_000 }

/** Sends or edits something in the admin chat. */
export type AdminChatTask = (target: ReplyTarget) => Promise<void>

interface TaskSource {
  next(): AdminChatTask | undefined
}

export interface AdminChatParts {
  alertNotifier: TaskSource
  reviewCards: TaskSource
  client: Pick<BotClient, 'call' | 'send'>
  chats: Pick<Chats, 'canonical' | 'update'>
  hasSubscriptions: (chat: string) => boolean
  settings: () => BotSettings
  clock: Clock
  log: Log
  stopping: AbortSignal
}

/** Sends alerts, then notices, then review cards to the admin chat, one at a time and within its rate limit. */
export class AdminChat {
  readonly #notices: Screen[] = []
  #known: { name: string; id: number; type: string; username?: string } | undefined
  /** On the elapsed clock. */
  #waitUntil = 0
  #failures = 0

  constructor(private readonly parts: AdminChatParts) {}

  /** Queues a notice. It is kept in memory, so a restart loses it. */
  notify(screen: Screen): void {
    this.#notices.push(screen)
  }

  /** Tries again at once, as when the admin has just started the bot. */
  reopen(): void {
    if (this.#failures > 0) this.#waitUntil = 0
  }

  async step(): Promise<void> {
    const { alertNotifier, reviewCards, settings, clock } = this.parts
    const name = settings().admin_chat
    if (name === undefined || clock.elapsed() < this.#waitUntil) return
    const work = alertNotifier.next() ?? this.#nextNotice() ?? reviewCards.next()
    if (!work) return
    try {
      const chatId = await this.#chatId(name)
      const began = clock.elapsed()
      await work({ chatId, topic: null })
      this.#failures = 0
      // 100 ms less, so that a tick that comes slightly early is not skipped.
      this.#waitUntil = began + (chatId > 0 ? GAP.private : GAP.group) - 100
    } catch (error) {
      this.#backOff(name, error)
    }
  }

  #nextNotice(): AdminChatTask | undefined {
    const [notice] = this.#notices
    if (!notice) return undefined
    return async (target) => {
      await this.parts.client.send(target, notice)
      this.#notices.shift()
    }
  }

  /** A channel that gets posts has readers. If it is the admin chat, the messages go to the first admin instead. */
  async #chatId(name: string): Promise<number> {
    const { client, chats, settings, hasSubscriptions } = this.parts
    if (this.#known?.name !== name) {
      const { id, type, username } = await client.call((api) => api.getChat(name))
      if (name.startsWith('@')) chats.update(name, { movedTo: String(id) })
      this.#known = { name, id, type, username }
    }
    const { id, type, username } = this.#known
    if (type !== 'channel') return Number(chats.canonical(String(id)))
    const names = username ? [name, `@${username.toLowerCase()}`] : [name]
    if (!names.some(hasSubscriptions)) return id
    const [admin] = settings().admins
    if (admin === undefined)
      throw new TelegramRequestError({ kind: 'no-rights', error: 'it is a channel with readers' })
    return admin
  }

  #backOff(name: string, error: unknown): void {
    const { chats, clock, log, stopping } = this.parts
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
