import { isWebAddress } from '../../config/network-kinds.js'
import { type OpmlFeed, readOpml } from '../../feed/opml.js'
import { exportOpml } from '../../subscription/export.js'
import { displayUrl, linkKey } from '../../text/links.js'
import { TelegramRequestError } from '../bot-client.js'
import type { Desk, Talk } from '../context.js'
import { clip, code, lines } from '../html.js'
import { CommandError } from '../screens/screen.js'
import { inBatches } from '../view/batches.js'
import {
  chatLabel,
  defaultDestination,
  destinationIn,
  isSameDestination,
  requireRights,
  splitChat,
} from './arguments/destination.js'
import { subscriptionsIn } from './arguments/subscriptions.js'

const MOST_MEGABYTES = 5
const MOST_FEEDS = 20_000
const PROGRESS_EVERY = 2000
const MOST_REFUSED_LISTED = 5

/** Takes the file of the message, or of the one that it replies to. Its addresses are as untrusted as typed ones. */
export async function importOpml(desk: Desk, talk: Talk, caption: string): Promise<void> {
  const { client, subscriptions, store, clock, log, words } = desk
  const feeds = await feedsOfUpload(desk, talk)
  const [named] = caption.split(/\s+/).flatMap((word, _, all) => {
    // In a sentence, "here" is just a word.
    return /^here$/i.test(word) && all.length > 1 ? [] : (destinationIn(desk, talk, word) ?? [])
  })
  const destination = named ?? defaultDestination(desk, talk)
  await requireRights(desk, destination)
  const chat = chatLabel(desk, destination)
  const usable = feeds.filter(({ url }) => isWebAddress(url))
  const refused = feeds.filter(({ url }) => !isWebAddress(url))

  const progress = (done: number) => ({ text: words.importing(chat, done, usable.length) })
  const messageId = await client.send(talk.target, progress(0))
  const there = subscriptions.all().filter((each) => isSameDestination(desk, each, destination))
  const taken = new Set(there.map(({ url }) => linkKey(url)))
  let added = 0
  let shownAt = clock.elapsed()
  const add = ({ url, title }: OpmlFeed) => {
    if (taken.has(linkKey(url))) return
    taken.add(linkKey(url))
    const { subscription } = subscriptions.add({ url, name: null, ...destination })
    if (title) store.feeds.nameIfUntitled(subscription.feedId, title)
    added++
  }
  await inBatches(desk, usable, add, async (done) => {
    if (clock.elapsed() - shownAt < PROGRESS_EVERY) return
    // The import goes on whether or not its progress can be shown.
    await client.edit(talk.target.chatId, messageId, progress(done)).catch(() => {})
    shownAt = clock.elapsed()
  })
  log.info({ chat: destination.chat, added, admin: talk.admin }, 'imported')

  const text = lines(
    words.imported(chat, added, usable.length - added),
    added > 0 && words.importFollows,
    refused.length > 0 && words.leftOut(refused.length),
    ...refused.slice(0, MOST_REFUSED_LISTED).map(({ url }) => code(clip(displayUrl(url), 100))),
  )
  if (!(await client.edit(talk.target.chatId, messageId, { text }))) await talk.show({ text })
}

async function feedsOfUpload({ client, words }: Desk, { message }: Talk): Promise<OpmlFeed[]> {
  const file = message?.document ?? message?.reply_to_message?.document
  if (!file) throw new CommandError(words.usage.import)
  const limit = MOST_MEGABYTES * 2 ** 20
  if ((file.file_size ?? 0) > limit) throw new CommandError(words.fileTooLarge(MOST_MEGABYTES))
  const bytes = await client.download(file.file_id, limit).catch((error) => {
    throw error instanceof TelegramRequestError ? new CommandError(words.downloadFailed(error.message)) : error
  })
  const feeds = readOpml(bytes)
  if (feeds.length === 0) throw new CommandError(words.noFeedsInFile)
  if (feeds.length > MOST_FEEDS) throw new CommandError(words.tooManyFeeds(MOST_FEEDS))
  return feeds
}

export async function exportCommand(desk: Desk, talk: Talk, typed: string): Promise<void> {
  const { client, store, words } = desk
  const { named, rest } = splitChat(desk, talk, typed)
  if (rest !== '') throw new CommandError(words.usage.export)
  const { opml, count, withoutPassword } = exportOpml(subscriptionsIn(desk, named?.chat), store)
  if (count === 0) throw new CommandError(words.nothingToExport)
  await client.sendFile(talk.target, 'feedgate.opml', opml, words.exported(count, withoutPassword))
}
