import type { Api } from 'grammy'
import { forGrammy, READ_DEADLINE } from './api.js'
import { failureOf } from './failure.js'
import { concernsBot } from './refusals.js'

export type Rights =
  /** `isOrdinaryMember` is true in a group that the bot does not administer, where its privacy mode applies. */
  | { kind: 'may-post'; chatId: number; title: string; isOrdinaryMember: boolean }
  | { kind: 'no-chat' | 'not-member' | 'may-not-post' | 'not-a-forum' }
  | { kind: 'unknown'; error: string }

/** Whether the bot may post in a chat. getChat alone proves nothing: it also answers for any public channel. */
export async function postingRights(api: Api, botId: number, name: string, topic: number | null): Promise<Rights> {
  const deadline = () => forGrammy(AbortSignal.timeout(READ_DEADLINE))
  try {
    const chat = await api.getChat(name, deadline())
    const mayPost = { kind: 'may-post', chatId: chat.id, title: chat.title ?? chat.first_name ?? name } as const
    if (chat.type === 'private') return { ...mayPost, isOrdinaryMember: false }
    const member = await api.getChatMember(chat.id, botId, deadline())
    if (member.status === 'left' || member.status === 'kicked') return { kind: 'not-member' }
    const isAdmin = member.status === 'administrator'
    const allowed =
      chat.type === 'channel'
        ? isAdmin && member.can_post_messages
        : isAdmin || (member.status === 'restricted' ? member : chat.permissions)?.can_send_messages !== false
    if (!allowed) return { kind: 'may-not-post' }
    return topic !== null && !chat.is_forum ? { kind: 'not-a-forum' } : { ...mayPost, isOrdinaryMember: !isAdmin }
  } catch (error) {
    const failure = failureOf(error)
    if (failure.kind === 'migrated') return postingRights(api, botId, String(failure.chatId), topic)
    if (failure.kind !== 'no-rights' || concernsBot(failure.error)) return { kind: 'unknown', error: failure.error }
    return { kind: /chat not found/i.test(failure.error) ? 'no-chat' : 'not-member' }
  }
}
