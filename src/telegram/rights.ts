import type { Api } from 'grammy'
import { forGrammy } from './api.js'
import { failureOf } from './failure.js'

export type Rights =
  | { kind: 'may-post'; chatId: number; title: string }
  | { kind: 'no-chat' | 'not-member' | 'may-not-post' | 'not-a-forum' }
  | { kind: 'unknown'; error: string }

const DEADLINE = 15_000

/** Whether the bot may post in a chat. getChat alone proves nothing: it also answers for any public channel. */
export async function postingRights(api: Api, botId: number, name: string, topic: number | null): Promise<Rights> {
  const signal = forGrammy(AbortSignal.timeout(DEADLINE))
  try {
    const chat = await api.getChat(name, signal)
    const mayPost = { kind: 'may-post', chatId: chat.id, title: chat.title ?? chat.first_name ?? name } as const
    if (chat.type === 'private') return mayPost
    const member = await api.getChatMember(chat.id, botId, signal)
    if (member.status === 'left' || member.status === 'kicked') return { kind: 'not-member' }
    const isAdmin = member.status === 'administrator'
    const allowed =
      chat.type === 'channel'
        ? isAdmin && member.can_post_messages
        : isAdmin || (member.status === 'restricted' ? member : chat.permissions)?.can_send_messages !== false
    if (!allowed) return { kind: 'may-not-post' }
    return topic !== null && !chat.is_forum ? { kind: 'not-a-forum' } : mayPost
  } catch (error) {
    const failure = failureOf(error)
    if (failure.kind === 'migrated') return postingRights(api, botId, String(failure.chatId), topic)
    if (failure.kind !== 'no-rights') return { kind: 'unknown', error: failure.error }
    return { kind: /chat not found/i.test(failure.error) ? 'no-chat' : 'not-member' }
  }
}
