import { VERSION } from '../../package.js'
import type { AdminContext } from '../context.js'
import { paragraphs } from '../html.js'
import { filteredList } from '../screens/filtered-list.js'
import { postList } from '../screens/post-list.js'
import type { ButtonKind } from '../screens/screen.js'
import { statusScreen } from '../screens/status.js'
import type { Words } from '../words/en.js'
import { feedsButton, listCommand } from './list.js'
import { labelsCommand, modelButton, modelCommand } from './model.js'
import { exportCommand, importOpml } from './opml.js'
import { pauseAllButton, pauseCommand } from './pause.js'
import { testCommand } from './preview.js'
import { postButton, postsButton } from './queue.js'
import { remedyButton } from './remedy.js'
import { moveButton, optionButton, setCommand } from './set.js'
import { offerButton, subscribe } from './subscribe.js'
import { feedButton } from './subscription-button.js'
import { unsubscribe } from './unsubscribe.js'
import { why } from './why.js'

/** `typed` is what follows the command. */
type CommandHandler = (ctx: AdminContext, typed: string) => Promise<void>
/** `details` come from the user's Telegram app, so they may be forged. */
type ButtonHandler = (ctx: AdminContext, details: string[]) => Promise<void>

const BY_NAME: Record<keyof Words['menu'] | 'start' | 'import', CommandHandler> = {
  sub: subscribe,
  unsub: unsubscribe,
  list: listCommand,
  set: setCommand,
  test: testCommand,
  pause: pauseCommand('pause'),
  resume: pauseCommand('resume'),
  queue: (ctx) => ctx.show(postList(ctx, 'queue', 0)),
  recent: (ctx) => ctx.show(postList(ctx, 'recent', 0)),
  filtered: (ctx) => ctx.show(filteredList(ctx, 0)),
  why,
  model: modelCommand,
  labels: labelsCommand,
  import: importOpml,
  export: exportCommand,
  status: (ctx) => ctx.show(statusScreen(ctx)),
  version: (ctx) => ctx.show({ text: `feedgate ${VERSION}` }),
  help: ({ show, words }) => show({ text: words.help }),
  start: ({ show, words, userId }) => show({ text: paragraphs(words.yourId(userId), words.welcome) }),
}

const { sub: add, unsub: remove, list: rss, status: health } = BY_NAME

/** Every command and alias, by its name in lower case. */
export const COMMANDS: ReadonlyMap<string, CommandHandler> = new Map(
  Object.entries({ ...BY_NAME, add, remove, rss, health }),
)

export const BUTTONS: Record<ButtonKind, ButtonHandler> = {
  feeds: feedsButton,
  feed: feedButton,
  all: pauseAllButton,
  option: optionButton,
  offer: offerButton,
  posts: postsButton,
  post: postButton,
  model: modelButton,
  remedy: remedyButton,
  move: moveButton,
}
