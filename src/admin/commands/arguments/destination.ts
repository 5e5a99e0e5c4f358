import { parseChat } from '../../../config/chat.js'
import type { ReplyTarget } from '../../bot-client.js'
import { CommandError } from '../../command-error.js'
import type { AdminContext } from '../../context.js'
import type { Destination } from '../../view/chats.js'

const NAMES_A_CHAT = /^(@\S+|[-–—−]\d+|here|(https?:\/\/)?(t|telegram)\.me\/(?!s\/)\S+)$/i

/** Splits off the chat that a command's first word names. */
export function splitChat(ctx: AdminContext, words: string): { named?: Destination; rest: string } {
  const [, first = '', rest = ''] = /^(\S*)\s*(.*)$/s.exec(words.trim()) ?? []
  const named = destinationIn(ctx, first)
  return named ? { named, rest } : { rest: words.trim() }
}

export function destinationIn(ctx: AdminContext, word: string): Destination | undefined {
  if (!NAMES_A_CHAT.test(word)) return undefined
  if (word.toLowerCase() === 'here') return here(ctx.target)
  const chat = parseChat(word)
  const usual = ctx.view.chats.defaultDestination()
  return { chat, topic: usual && ctx.view.chats.isSame(chat, usual.chat) ? usual.topic : null }
}

export const defaultDestination = ({ view, target }: AdminContext): Destination =>
  view.chats.defaultDestination() ?? here(target)

export const here = ({ chatId, topic }: ReplyTarget): Destination => ({ chat: String(chatId), topic })

/** Ends the command with advice, unless the bot may post there. */
export async function requireRights({ view, words }: AdminContext, destination: Destination): Promise<void> {
  const rights = await view.chats.checkRights(destination)
  if (rights.kind === 'unknown') throw new CommandError(words.rightsUnknown(destination.chat, rights.error))
  if (rights.kind !== 'may-post') throw new CommandError(words.rights[rights.kind](destination.chat))
}
