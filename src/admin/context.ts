import type { Message } from 'grammy/types'
import type { Learner } from '../learning/learner.js'
import type { Pages } from '../prepare/pages.js'
import type { AdminParts } from './admin-parts.js'
import type { BotClient, ReplyTarget } from './bot-client.js'
import type { Screen } from './screens/screen.js'
import type { Words } from './words/en.js'

/** What the bot works with: the running service, and its own tools. */
export interface Desk extends AdminParts {
  client: BotClient
  /** Takes note of a message that exists in a chat, whoever wrote it. */
  noteMessage: (chatId: number, messageId: number) => void
  learner: Learner
  pages: Pages
  me: { id: number; username: string }
  /** In the language that the config names now. */
  readonly words: Words
  /** Posts that an admin has retried, until their fate is known. */
  retried: Set<number>
  stopping: AbortSignal
}

/** One command or button press of an admin, and the ways to answer it. */
export interface Talk {
  admin: number
  target: ReplyTarget
  /** Absent for a button. */
  message?: Message
  /** Answers a command with a message, and a button by rewriting the message that carries it. */
  show: (screen: Screen) => Promise<void>
  /** The short note that Telegram shows after a button. A command gets none. */
  toast: (text?: string) => Promise<void>
}
