import type { OptionKey, RouteKey } from '../../config/options.js'
import { type Html, html } from '../html.js'
import { counted } from './en-plural.js'
import { ENGLISH_POSTS } from './en-posts.js'
import { ENGLISH_STATUS } from './en-status.js'

/** Everything that the bot says. A string is plain text. Every other language has this shape. */
export const ENGLISH = {
  locale: 'en-GB',
  units: { d: 'd', h: 'h', m: 'm', s: 's' },
  ago: (span: string) => `${span} ago`,
  andMore: (count: number) => `…and ${count} more`,
  privateChat: (id: string) => `user ${id}`,
  inTopic: (chat: string, topic: number) => `${chat}, topic ${topic}`,

  menu: {
    sub: 'Subscribe to a feed or a site',
    unsub: 'Unsubscribe',
    list: 'List the subscriptions',
    set: 'Change the options of a subscription',
    test: 'Preview the newest post of a feed',
    queue: 'Posts that wait, and posts that failed',
    why: 'What happened to a link',
    recent: 'The latest posts',
    filtered: 'What was filtered or left out lately',
    pause: 'Pause posting',
    resume: 'Resume posting',
    model: 'The learned filter',
    labels: 'Export what the filter learns from',
    export: 'Export the feeds as OPML',
    status: 'Feed health and the queue',
    help: 'How to use the bot',
    version: 'The version of feedgate',
  },
  help: html`<b>Feeds</b>
/sub [@channel] URL – subscribe to a feed or a site
/unsub [@channel] FEED – unsubscribe
/list [@channel or words] – the subscriptions
/set FEED [OPTION VALUE] – change options
/test FEED – preview its newest post here
/pause, /resume – a FEED, a @channel or all
/export – the feeds as OPML. Send me such a file to import it

<b>Posts</b>
/queue – what waits, and what failed
/recent, /filtered – what went out, and what did not
/why LINK – what happened to an item. Or forward me a post

<b>The learned filter</b>
/model – what it has learned, and whether it is active
/labels – export your 👍 and 👎

/status – feed health and the queue
/version – the version of feedgate

FEED is an address, a name, a title, or a number from /list. Leave it out to pick from a list.`,
  usage: {
    sub: html`Send <code>/sub URL</code>, or <code>/sub @channel URL</code> for another channel. The address of a feed or of its site will do.`,
    set: html`Send <code>/set FEED OPTION VALUE</code>, such as <code>/set #1 hold 30m</code>, or /set alone for buttons.`,
    why: html`Send <code>/why LINK</code> with the link of a story, or forward me a post from the channel.`,
    import: html`Send me an OPML file. To import it into another channel, write its @name in the caption.`,
    export: html`Send /export, or <code>/export @channel</code> for the feeds of one channel.`,
    model: html`Name the channel by its @name or id, or leave it out.`,
  },
  buttons: {
    subscribe: 'Subscribe',
    cancel: 'Cancel',
    why: 'What happened to this item?',
    scrape: 'Take stories from the page itself',
    unread: 'Subscribe anyway',
    moveAnyway: 'Change the address anyway',
    settings: '⚙️ Settings',
    test: '👁 Preview',
    pause: '⏸ Pause',
    resume: '▶️ Resume',
    unsubscribe: '🗑 Unsubscribe',
    resubscribe: 'Subscribe again',
    all: (count: number) => `All ${count}`,
    allOptions: 'All options',
    back: '‹ Back',
    reset: 'Reset',
    refresh: 'Refresh',
    modelOn: 'Use for every feed',
    modelOff: 'Switch off',
    filtered: 'Filtered items',
    exportLabels: 'Export labels',
  },

  yourId: (id: number) => html`Your user id is <code>${id}</code>.`,
  welcome: 'You are an admin. Paste the address of a feed to begin, or see /help.',
  anonymous: 'I cannot tell who an anonymous admin is. Switch off "Remain anonymous", or write to me in private.',
  adminsOnly: 'Only the admins of this bot can do that.',
  unknownCommand: 'I do not know that command. See /help.',
  notUnderstood: 'Send me the address of a feed, an OPML file or a forwarded post, or see /help.',
  staleButton: 'This button no longer works. Send the command again.',
  notDone: (error: string) => `That did not work.\n${error}`,
  fault: 'Something went wrong on my side. The log has the details.',
  interrupted: 'I am being stopped and could not finish. Send that again when I am back.',
  cancelled: 'Cancelled.',

  rights: {
    'no-chat': (chat: string) => `I cannot find ${chat}. Check the name, and add me to that chat as an admin.`,
    'not-member': (chat: string) => `I am not an admin of ${chat}. Add me there with the right to post, and try again.`,
    'may-not-post': (chat: string) => `I may not post in ${chat}. Give me the right to post messages, and try again.`,
    'not-a-forum': (chat: string) => `${chat} has no topics.`,
  },
  rightsUnknown: (chat: string, error: string) => `I could not check my rights in ${chat}: ${error}. Try again.`,
  oneChat: 'Name one chat at a time.',
  notAnAddress: (word: string) => `“${word}” is not a web address.`,
  tooManyAddresses: (most: number) => `I take up to ${most} addresses at once. For more, send an OPML file.`,
  offer: (chat: string) => `Subscribe ${chat} to this?`,
  unreadable: (url: Html, error: string) => html`❌ I could not read ${url}\n${error}`,
  subscribed: (title: Html, chat: string, id: number) => html`✅ ${title} now goes to ${chat} (#${id}).`,
  alreadySubscribed: (title: Html, chat: string) => html`${title} already goes to ${chat}.`,
  newest: (item: Html) => html`Newest item: ${item}`,
  noItems: 'The feed has no items yet.',
  whatFollows: (hold: string | null, backlog: number) =>
    `New items are posted ${hold ? `after a hold of ${hold}` : 'at once'}. ` +
    (backlog > 0 ? `Of what the feed holds now, I post the newest ${backlog}.` : 'What the feed holds now is skipped.'),
  unsubscribed: (title: Html, chat: string, dropped: number) =>
    html`${title} no longer goes to ${chat}.${dropped > 0 ? ` Dropped ${counted(dropped, 'waiting post')}.` : ''}`,

  subscriptions: (count: number) => counted(count, 'subscription'),
  noSubscriptions: 'There are no subscriptions yet. Paste the address of a feed to add one.',
  notFound: (words: string) => `No subscription matches “${words}”. See /list.`,
  subscriptionGone: 'That subscription has been removed.',
  whichOne: 'Several subscriptions match. Which one?',
  pick: {
    set: 'Which subscription do you want to change?',
    unsub: 'Which subscription do you want to remove?',
    pause: 'Which subscription do you want to pause?',
    resume: 'Which subscription do you want to resume?',
    test: 'Which feed do you want to preview?',
  },
  pausedOne: {
    pause: (title: Html) => html`⏸ ${title} is paused. Its new posts wait in /queue until you resume it.`,
    resume: (title: Html) => html`▶️ ${title} is running. Posts that waited go out after a re-check.`,
  },
  pausedMany: {
    pause: (count: number) => `⏸ Paused ${counted(count, 'subscription')}. New posts wait in /queue until you /resume.`,
    resume: (count: number) =>
      `▶️ Resumed ${counted(count, 'subscription')}. Posts that waited go out after a re-check.`,
  },
  nothingToPause: 'There is nothing to pause.',
  nothingToResume: 'Nothing is paused.',

  /** Empty, because the English descriptions are declared with the options. */
  options: {} as Partial<Record<OptionKey | RouteKey, string>>,
  lastRead: (ago: string) => `Last read ${ago}.`,
  neverRead: 'Not read yet.',
  isPaused: '⏸ Paused.',
  overridden: 'Set from the chat:',
  unset: 'unset',
  hidden: 'hidden',
  allOptions: (title: Html) => html`The options of ${title}. ✏️ marks those set from the chat.`,
  valueNow: (value: Html, overridden: boolean) => html`Now: ${value}${overridden ? ' (set from the chat)' : ''}`,
  howToSet: (command: string) => html`For any value, send <code>${command} VALUE</code>`,
  fileOnly: 'It can be set only in the config file.',
  changed: (title: Html, option: string, value: Html, isReset: boolean) =>
    html`✅ ${title}: ${option} is ${isReset ? 'back to' : 'now'} ${value}`,
  backlogIsPast: 'It counts only at the first poll of a subscription.',
  headersDropped: (command: string) =>
    html`Its headers are dropped, since this is another site. If it needs some, send <code>${command} Name: value</code>`,
  headersNotSent:
    'This is another site, so I did not send it the headers. If it needs some, set them after the change.',
  headersRestored: 'It is back at its first site and has the headers of the config file. Any others are dropped.',
  headersStayOff: 'The headers of the config file are for its first site, and return if you reset url.',
  keyStillHidden: 'This address has *** in place of its key or password. Send it with the real one.',
  routeTaken: 'That chat already takes that feed.',
  mediaLeftOut: (error: string) => `Telegram did not take the media by link (${error}). For a real post I upload it.`,
  previewRefused: (error: string) => `Telegram did not take the preview: ${error}`,
  verdicts: {
    filtered: (reason: string) => `🚫 This item would not be posted: ${reason}.`,
    review: (reason: string) => `👀 Before it goes out, this item ${reason}.`,
  },

  importing: (chat: string, done: number, total: number) => `Importing into ${chat}: ${done} of ${total}…`,
  imported: (chat: string, added: number, known: number) =>
    `✅ Added ${counted(added, 'feed')} to ${chat}.${known > 0 ? ` Already there: ${known}.` : ''}`,
  importFollows: 'I am reading them now. /status shows any that fail.',
  leftOut: (count: number) => `Left out, since they are not web addresses: ${count}`,
  fileTooLarge: (megabytes: number) => `I take OPML files of up to ${megabytes} MB.`,
  tooManyFeeds: (most: number) => `I take up to ${most} feeds in one file.`,
  downloadFailed: (error: string) => `I could not get the file from Telegram: ${error}. Send it again.`,
  fileOnServerDisk:
    'Your Bot API server saved the file on its own disk, where I cannot read it. Give me its working folder under the same path, with the right to read it.',
  fileNotServed:
    'Your Bot API server does not serve files. Run it with --local and let me read its working folder, or have a proxy serve /file/ from that folder.',
  otherWaysToImport: html`You can also run <code>feedgate import FILE</code> on my machine, or paste the addresses here.`,
  noFeedsInFile: 'This file lists no feeds.',
  nothingToExport: 'There are no web feeds to export.',
  exported: (count: number, withoutPassword: number) =>
    `${counted(count, 'feed')}.${withoutPassword > 0 ? ` Passwords are left out of ${withoutPassword}.` : ''}`,

  ...ENGLISH_POSTS,
  ...ENGLISH_STATUS,

  whichChat: 'For which chat?',
  modelOf: (chat: string) => `The learned filter of ${chat}`,
  modelStates: {
    active: '✅ Active: it filters what it finds unwanted. See /filtered.',
    ready: '✅ Precise enough, but no feed uses it.',
    learning: '⏳ Not active: it filters nothing.',
  },
  labelCounts: (wanted: number, unwanted: number) => `Labels: ${wanted} 👍, ${unwanted} 👎`,
  quality: (precision: string, recall: string) =>
    `Precision: ${precision} of what it would filter is unwanted\nRecall: it catches ${recall} of the unwanted`,
  threshold: (score: string) => `It filters from a score of ${score}`,
  trained: (labels: number, ago: string) => `Cross-validated on ${labels} labels, ${ago}`,
  modelUse: (auto: number, all: number, files: number) =>
    `Feeds that use it: ${auto} of ${all}${files > 0 ? `. With a model file instead: ${files}` : ''}`,
  needsLabels: (wanted: number, unwanted: number) => `Labels still needed, at the least: ${wanted} 👍, ${unwanted} 👎`,
  needsPrecision: (precision: string, lost: string) =>
    `It starts once its precision is ${precision} and it would filter at most ${lost} of the wanted items.`,
  howToLabel: 'Approve and reject in review, or press 👍 and 👎 in /recent, /queue and /why.',
  noLabels: 'There are no labels for that chat yet.',
  labelsExported: (chat: string, count: number) => `${counted(count, 'label')} of ${chat}. 1 is unwanted.`,
}

export type Words = typeof ENGLISH
