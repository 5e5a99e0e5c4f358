import type { BotCommandScope } from 'grammy/types'
import { TelegramRequestError } from '../bot-client.js'
import type { Desk } from '../context.js'

const RETRY_AFTER = 60_000

type MenuOwner = { chatId: number; admin: number }

const scopeOf = ({ chatId, admin }: MenuOwner): BotCommandScope =>
  chatId === admin ? { type: 'chat', chat_id: admin } : { type: 'chat_member', chat_id: chatId, user_id: admin }

/** Keeps Telegram's command menu for the admins, and for nobody else. */
export class CommandMenu {
  /** The settings that the menus were registered for. */
  #registered: string | undefined
  #retryAt = 0

  constructor(private readonly desk: Desk) {}

  /** Telegram takes no menu for someone who has not started the bot, so it is offered again when they do. */
  refresh(): void {
    this.#registered = undefined
  }

  async step(): Promise<void> {
    const { config, chats, store, clock, client, words } = this.desk
    const { admins, admin_chat = '', language } = config().telegram
    const group = Number(chats.canonical(admin_chat))
    const settings = JSON.stringify([admins, group, language])
    if (settings === this.#registered || clock.elapsed() < this.#retryAt) return
    this.#registered = settings
    const owners = admins.flatMap((admin) => [
      { chatId: admin, admin },
      ...(group < 0 ? [{ chatId: group, admin }] : []),
    ])
    const isCurrent = (old: MenuOwner) =>
      owners.some(({ chatId, admin }) => chatId === old.chatId && admin === old.admin)
    const commands = Object.entries(words.menu).map(([command, description]) => ({ command, description }))
    try {
      for (const former of (store.settings.get('menus') ?? []).filter((old) => !isCurrent(old))) {
        await client.call((api) => api.deleteMyCommands({ scope: scopeOf(former) })).catch(ignorePermanentFailure)
      }
      store.settings.set('menus', owners)
      for (const owner of owners) {
        await client.call((api) => api.setMyCommands(commands, { scope: scopeOf(owner) })).catch(ignorePermanentFailure)
      }
    } catch (error) {
      this.#registered = undefined
      this.#retryAt = clock.elapsed() + RETRY_AFTER
      if (!(error instanceof TelegramRequestError)) throw error
    }
  }
}

function ignorePermanentFailure(error: unknown): void {
  if (!(error instanceof TelegramRequestError && ['refused', 'no-rights', 'migrated'].includes(error.failure.kind)))
    throw error
}
