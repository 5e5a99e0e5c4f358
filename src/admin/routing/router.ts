import type { CallbackQuery, Message, Update } from 'grammy/types'
import { UserError } from '../../errors.js'
import { linkKey } from '../../text/links.js'
import { linksIn, webAddressOf } from '../addresses.js'
import { type ReplyTarget, TelegramRequestError } from '../bot-client.js'
import { BUTTONS, commandNamed } from '../commands/index.js'
import { importOpml } from '../commands/opml.js'
import { offerSubscription } from '../commands/subscribe.js'
import { explainMessage, MESSAGE_LINK, why } from '../commands/why.js'
import type { Desk, Talk } from '../context.js'
import { type ButtonKind, CommandError, type Screen } from '../screens/screen.js'
import { CommandQueue } from './command-queue.js'

const COMMAND = /^\/(\w+)(?:@(\w+))?(?:\s+(.*))?$/s
const LONGEST_TOAST = 200

interface Hooks {
  /** An error that is no answer to anybody. */
  onFault: (error: unknown) => void
  /** The bot may now be able to write where it could not. */
  onNewRights: () => void
}

/** Decides who is speaking, and hands what admins say to the commands. */
export class Router {
  readonly queue = new CommandQueue()

  constructor(
    private readonly desk: Desk,
    private readonly hooks: Hooks,
  ) {}

  receive({ message, channel_post, callback_query, my_chat_member }: Update): void {
    const seen = message ?? channel_post
    if (seen) this.desk.noteMessage(seen.chat.id, seen.message_id)
    if (message) this.#onMessage(message)
    else if (callback_query) this.#onPress(callback_query)
    else if (my_chat_member) this.hooks.onNewRights()
  }

  #isAdmin(user: number): boolean {
    return this.desk.config().telegram.admins.includes(user)
  }

  #onMessage(message: Message): void {
    const { desk } = this
    const { from, sender_chat, chat } = message
    const text = (message.text ?? message.caption ?? '').trim()
    // The words of a forwarded message are somebody else's.
    const [, name, addressee, rest = ''] = (message.forward_origin ? null : COMMAND.exec(text)) ?? []
    if (!from || (addressee && addressee.toLowerCase() !== desk.me.username.toLowerCase())) return
    const target = replyTargetOf(message)
    const show = async (screen: Screen) => void (await desk.client.send(target, screen))
    const talk: Talk = { admin: from.id, target, message, show, toast: async () => {} }
    const isStart = name?.toLowerCase() === 'start'
    const command = name === undefined ? undefined : commandNamed(name)

    if (sender_chat || !this.#isAdmin(from.id)) {
      const isAnonymousAdmin = sender_chat?.id === chat.id && command && desk.config().telegram.admins.length > 0
      const answer = isAnonymousAdmin ? desk.words.anonymous : isStart && !sender_chat && desk.words.yourId(from.id)
      // One answer at a time, so that a stranger cannot spend the bot's share of messages.
      if (answer && !this.queue.has(chat.id)) this.#take(talk, [], () => show({ text: answer }))
      return
    }

    const addresses = text.split(/\s+/).flatMap((word) => webAddressOf(word) ?? [])
    const take = (work: () => Promise<void>) => this.#take(talk, addresses.map(linkKey), work)
    const isPrivate = chat.type === 'private'
    const adminChat = desk.chats.canonical(desk.config().telegram.admin_chat ?? '')
    const isOurs = isPrivate || adminChat === String(chat.id)
    const { document, forward_origin } = message
    const isOpml = /\.(opml|xml)$/i.test(document?.file_name ?? '')
    if (isStart) this.hooks.onNewRights()
    if (command) take(() => command(desk, talk, rest))
    else if (name !== undefined) {
      if (isPrivate || addressee) take(() => show({ text: desk.words.unknownCommand }))
    } else if (document && ((isOurs && isOpml) || (isPrivate && !forward_origin))) {
      take(() => importOpml(desk, talk, forward_origin ? '' : text))
    } else if (forward_origin && isOurs) {
      // Each picture of an album comes as a message, and only one has the caption.
      if (text || !message.media_group_id) take(() => explainMessage(desk, talk, message))
    } else if (isPrivate && MESSAGE_LINK.test(text)) take(() => why(desk, talk))
    else if (isPrivate && text) take(() => offerSubscription(desk, talk, text, linksIn(message)))
  }

  #onPress({ id, from, message, data = '' }: CallbackQuery): void {
    const { desk } = this
    const { client } = desk
    let answered = false
    const toast = async (note?: string) => {
      if (answered) return
      answered = true
      const text = note && [...note].slice(0, LONGEST_TOAST).join('')
      // An answer that comes too late is refused, and the press still counts.
      await client.api.answerCallbackQuery(id, { text }).catch(() => {})
    }
    const [kind = '', ...details] = data.split(':')
    const button = Object.hasOwn(BUTTONS, kind) ? BUTTONS[kind as ButtonKind] : undefined
    const isAdmin = this.#isAdmin(from.id)
    if (!isAdmin || !message || !button) {
      this.queue.add(from.id, [], () => toast(isAdmin ? desk.words.staleButton : desk.words.adminsOnly))
      return
    }
    const target = replyTargetOf(message as Message)
    const show = async (screen: Screen) => {
      await toast()
      if (!(await client.edit(target.chatId, message.message_id, screen))) await client.send(target, screen)
    }
    const talk: Talk = { admin: from.id, target, show, toast }
    this.#take(talk, [], () => button(desk, talk, details))
  }

  #take(talk: Talk, addresses: string[], work: () => Promise<void>): void {
    const { onFault } = this.hooks
    this.queue.add(talk.target.chatId, addresses, async () => {
      try {
        await work()
      } catch (error) {
        await this.#replyWithError(talk, error).catch(onFault)
      }
      await talk.toast()
    })
  }

  async #replyWithError(talk: Talk, error: unknown): Promise<void> {
    const { words, client, stopping } = this.desk
    if (error instanceof TelegramRequestError) throw error
    if (error instanceof CommandError && typeof error.answer === 'string' && !talk.message)
      return talk.toast(error.answer)
    const expected =
      error instanceof CommandError ? error.answer : error instanceof UserError && words.notDone(error.message)
    if (!expected) this.hooks.onFault(error)
    await client.send(talk.target, { text: stopping.aborted ? words.interrupted : expected || words.fault })
  }
}

/** A reply in a plain group has a thread id too, which is no topic. */
const replyTargetOf = ({ chat, is_topic_message, message_thread_id }: Message): ReplyTarget => ({
  chatId: chat.id,
  topic: (is_topic_message && message_thread_id) || null,
})
