import { parseChat } from '../../../config/chat.js'
import type { Route } from '../../../domain/route.js'
import { postingRights } from '../../../telegram/rights.js'
import { TelegramRequestError } from '../../bot-client.js'
import type { Desk, Talk } from '../../context.js'
import { CommandError } from '../../screens/screen.js'

export type Destination = Pick<Route, 'chat' | 'topic'>

const NAMES_A_CHAT = /^(@\S+|[-–—−]\d+|here|(https?:\/\/)?(t|telegram)\.me\/(?!s\/)\S+)$/i

/** Splits off the chat that a command's first word names. */
export function splitChat(desk: Desk, talk: Talk, words: string): { named?: Destination; rest: string } {
  const [, first = '', rest = ''] = /^(\S*)\s*(.*)$/s.exec(words.trim()) ?? []
  const named = destinationIn(desk, talk, first)
  return named ? { named, rest } : { rest: words.trim() }
}

export function destinationIn(desk: Desk, talk: Talk, word: string): Destination | undefined {
  if (!NAMES_A_CHAT.test(word)) return undefined
  if (word.toLowerCase() === 'here') return here(talk)
  const chat = parseChat(word)
  const { defaultChat, defaultTopic } = desk.config()
  return { chat, topic: defaultChat !== null && isSameChat(desk, chat, defaultChat) ? defaultTopic : null }
}

export function defaultDestination({ config }: Desk, talk: Talk): Destination {
  const { defaultChat: chat, defaultTopic: topic } = config()
  return chat === null ? here(talk) : { chat, topic }
}

export const here = ({ target }: Talk): Destination => ({ chat: String(target.chatId), topic: target.topic })

export const isSameChat = ({ chats }: Desk, a: string, b: string): boolean => chats.canonical(a) === chats.canonical(b)

export const isSameDestination = (desk: Desk, a: Destination, b: Destination): boolean =>
  a.topic === b.topic && isSameChat(desk, a.chat, b.chat)

/** A chat as people know it: by its @name if it has one. */
export function chatLabel({ chats, words }: Desk, { chat, topic = null }: { chat: string; topic?: number | null }) {
  const name = chat.startsWith('@') ? chat : chats.namesOf(chats.canonical(chat)).find((each) => each.startsWith('@'))
  const label = name ?? (chat.startsWith('-') ? chat : words.privateChat(chat))
  return topic === null ? label : words.inTopic(label, topic)
}

/** Refuses, with the remedy, unless the bot may post there. */
export async function requireRights(desk: Desk, { chat, topic }: Destination): Promise<void> {
  const { client, me, chats, words } = desk
  const rights = await postingRights(client.api, me.id, chat, topic)
  if (rights.kind === 'unknown') throw new CommandError(words.rightsUnknown(chat, rights.error))
  if (rights.kind !== 'may-post') throw new CommandError(words.rights[rights.kind](chat))
  const id = String(rights.chatId)
  if (chats.canonical(chat) !== id) chats.update(chat, { movedTo: id })
  if (!chat.startsWith('@')) await learnName(desk, id)
}

/** Until its first post, a subscription's @name is not known to be this chat, which could then take a feed twice. */
async function learnName({ subscriptions, chats, client, words }: Desk, id: string): Promise<void> {
  if (!subscriptions.all().some(({ chat }) => chats.canonical(chat).startsWith('@'))) return
  const { username } = await client
    .call((api) => api.getChat(id))
    .catch((error) => {
      throw error instanceof TelegramRequestError ? new CommandError(words.rightsUnknown(id, error.message)) : error
    })
  const name = username && `@${username.toLowerCase()}`
  if (name && subscriptions.postsTo({ chat: name, topic: null })) chats.update(name, { movedTo: id })
}
