import { VERSION } from '../../package.js'
import type { Desk, Talk } from '../context.js'
import { paragraphs } from '../html.js'
import type { ButtonKind } from '../screens/screen.js'
import { statusScreen } from '../screens/status.js'
import type { Words } from '../words/en.js'
import {
  feedButton,
  feedsButton,
  listCommand,
  pauseAllButton,
  pauseCommand,
  testCommand,
  unsubscribe,
} from './manage.js'
import { labelsCommand, modelButton, modelCommand } from './model.js'
import { exportCommand, importOpml } from './opml.js'
import { postButton, postList, postsButton } from './queue.js'
import { optionButton, setCommand } from './set.js'
import { offerButton, subscribe } from './subscribe.js'
import { why } from './why.js'

/** `words` is what follows the command. */
type CommandHandler = (desk: Desk, talk: Talk, words: string) => Promise<void>
/** `details` come from the client, so they may be anything. */
type ButtonHandler = (desk: Desk, talk: Talk, details: string[]) => Promise<void>

const COMMANDS: Record<keyof Words['menu'] | 'start' | 'import', CommandHandler> = {
  sub: subscribe,
  unsub: unsubscribe,
  list: listCommand,
  set: setCommand,
  test: testCommand,
  pause: pauseCommand('pause'),
  resume: pauseCommand('resume'),
  queue: (desk, talk) => talk.show(postList(desk, 'queue', 0)),
  recent: (desk, talk) => talk.show(postList(desk, 'recent', 0)),
  filtered: (desk, talk) => talk.show(postList(desk, 'filtered', 0)),
  why,
  model: modelCommand,
  labels: labelsCommand,
  import: importOpml,
  export: exportCommand,
  status: (desk, talk) => talk.show(statusScreen(desk)),
  version: (_, talk) => talk.show({ text: `feedgate ${VERSION}` }),
  help: ({ words }, talk) => talk.show({ text: words.help }),
  start: ({ words }, talk) => talk.show({ text: paragraphs(words.yourId(talk.admin), words.welcome) }),
}

const { sub: add, unsub: remove, list: rss, status: health } = COMMANDS
const NAMED = new Map(Object.entries({ ...COMMANDS, add, remove, rss, health }))

export const commandNamed = (name: string): CommandHandler | undefined => NAMED.get(name.toLowerCase())

export const BUTTONS: Record<ButtonKind, ButtonHandler> = {
  feeds: feedsButton,
  feed: feedButton,
  all: pauseAllButton,
  option: optionButton,
  offer: offerButton,
  posts: postsButton,
  post: postButton,
  model: modelButton,
}
