import { setMaxListeners } from 'node:events'
import { requireToken } from '../config/load.js'
import { Learner } from '../learning/learner.js'
import { Pages } from '../prepare/pages.js'
import { isStorageError } from '../store/sqlite/database.js'
import { clientOptions } from '../telegram/api.js'
import type { AdminParts } from './admin-parts.js'
import { BotClient, TelegramRequestError } from './bot-client.js'
import { modelNotice } from './commands/model.js'
import type { Desk } from './context.js'
import { AdminChat } from './jobs/admin-chat.js'
import { CommandMenu } from './jobs/command-menu.js'
import { Router } from './routing/router.js'
import { listen } from './routing/updates.js'
import { ENGLISH } from './words/en.js'
import { RUSSIAN } from './words/ru.js'

const TICK = 1000
/** At a stop, replies that are on their way get this long. */
const STOP_GRACE = 300

/** Runs the admin bot until `stopping` fires. Only a broken database reaches `fail`. */
export async function runAdminBot(
  parts: AdminParts,
  stopping: AbortSignal,
  fail: (error: unknown) => void,
): Promise<void> {
  const bot = await AdminBot.create(parts, stopping, fail)
  const ticker = setInterval(() => bot.tick(), TICK)
  await bot.run().finally(() => clearInterval(ticker))
}

/** Commands and buttons, and the jobs that go on beside them. */
export class AdminBot {
  readonly #router: Router
  readonly #jobs: (() => Promise<void>)[]
  readonly #running = new Map<unknown, Promise<void>>()

  static async create(parts: AdminParts, stopping: AbortSignal, fail: (error: unknown) => void): Promise<AdminBot> {
    const { config, chats, subscriptions } = parts
    // A doubtful post is looked for after the last message known in its chat. Other chats are not kept.
    const noteMessage = (chatId: number, messageId: number) => {
      const chat = String(chatId)
      const getsPosts = subscriptions.all().some((each) => chats.canonical(each.chat) === chat)
      if (getsPosts) chats.sawMessage(chat, messageId)
    }
    setMaxListeners(0, stopping)
    const desk: Desk = {
      ...parts,
      client: new BotClient(requireToken(config()), await clientOptions(config().telegram), noteMessage),
      noteMessage,
      learner: new Learner(parts),
      pages: new Pages({ ...parts, stopping }),
      me: { id: 0, username: '' },
      get words() {
        return config().telegram.language === 'ru' ? RUSSIAN : ENGLISH
      },
      retried: new Set(),
      stopping,
    }
    return new AdminBot(desk, fail)
  }

  private constructor(
    private readonly desk: Desk,
    private readonly fail: (error: unknown) => void,
  ) {
    const adminChat = new AdminChat(desk)
    const menu = new CommandMenu(desk)
    const onNewRights = () => {
      desk.outbox.reopen()
      adminChat.reopen()
      menu.refresh()
    }
    this.#router = new Router(desk, { onFault: this.#onFault, onNewRights })
    const learn = async () => {
      const turned = await desk.learner.trainDue(desk.stopping)
      const notice = turned && modelNotice(desk, turned)
      if (notice) adminChat.notify(notice)
    }
    this.#jobs = [() => adminChat.step(), () => menu.step(), learn]
  }

  /** Whether a command or a job is under way. */
  get busy(): boolean {
    return this.#router.queue.busy || this.#running.size > 0
  }

  /** Starts each job that is not still at work. */
  tick(): void {
    for (const job of this.#jobs) {
      if (this.#running.has(job) || this.desk.stopping.aborted) continue
      const done = job().catch(this.#onFault)
      this.#running.set(
        job,
        done.then(() => void this.#running.delete(job)),
      )
    }
  }

  /** Resolves after the stop, once nothing of the bot touches the database any more. */
  async run(): Promise<void> {
    const { desk } = this
    const { client, config, log, stopping } = desk
    await listen({
      api: client.api,
      log,
      stopping,
      mayRemoveWebhook: () => config().telegram.admins.length > 0,
      onReady: (me) => Object.assign(desk, { me }),
      onUpdate: (update) => {
        try {
          this.#router.receive(update)
        } catch (error) {
          this.#onFault(error)
        }
      },
    })
    const timer = setTimeout(() => client.close(), STOP_GRACE)
    await Promise.all([this.#router.queue.finished(), ...this.#running.values()])
    clearTimeout(timer)
    client.close()
  }

  readonly #onFault = (error: unknown): void => {
    const { log, stopping } = this.desk
    if (isStorageError(error)) this.fail(error)
    else if (stopping.aborted) return
    else if (error instanceof TelegramRequestError) log.warn(`a reply of the bot was not delivered: ${error.message}`)
    else log.error({ err: error }, 'a fault in the admin bot, which goes on')
  }
}
