import type { BotCommandScope } from 'grammy/types'
import { Undelivered } from '../bot-client.js'
import type { Desk } from '../context.js'

const RETRY_AFTER = 60_000

type Holder = { chatId: number; admin: number }

const scopeOf = ({ chatId, admin }: Holder): BotCommandScope =>
  chatId === admin ? { type: 'chat', chat_id: admin } : { type: 'chat_member', chat_id: chatId, user_id: admin }

/** Keeps Telegram's command menu for the admins, and for nobody else. */
export class Menu {
  /** The settings that the menus were registered for. */
  #registered: string | undefined
  #retryAt = 0

  constructor(private readonly desk: Desk) {}

  /** Telegram takes no menu for someone who has not started the bot, so it is offered again when they do. */
  refresh(): void {
    this.#registered = undefined
  }

  async step(): Promise<void> {
    const { config, chats, store, clock, messenger, words } = this.desk
    const { admins, admin_chat = '', language } = config().telegram
    const group = Number(chats.canonical(admin_chat))
    const settings = JSON.stringify([admins, group, language])
    if (settings === this.#registered || clock.elapsed() < this.#retryAt) return
    this.#registered = settings
    const holders = admins.flatMap((admin) => [
      { chatId: admin, admin },
      ...(group < 0 ? [{ chatId: group, admin }] : []),
    ])
    const isCurrent = (old: Holder) => holders.some(({ chatId, admin }) => chatId === old.chatId && admin === old.admin)
    const commands = Object.entries(words.menu).map(([command, description]) => ({ command, description }))
    try {
      for (const former of (store.settings.get('menus') ?? []).filter((old) => !isCurrent(old))) {
        await messenger.call((api) => api.deleteMyCommands({ scope: scopeOf(former) })).catch(unlessFinal)
      }
      store.settings.set('menus', holders)
      for (const holder of holders) {
        await messenger.call((api) => api.setMyCommands(commands, { scope: scopeOf(holder) })).catch(unlessFinal)
      }
    } catch (error) {
      this.#registered = undefined
      this.#retryAt = clock.elapsed() + RETRY_AFTER
      if (!(error instanceof Undelivered)) throw error
    }
  }
}

function unlessFinal(error: unknown): void {
  if (!(error instanceof Undelivered && ['refused', 'no-rights', 'migrated'].includes(error.failure.kind))) throw error
}
