import { randomBytes } from 'node:crypto'
import { resolveOptions } from '../../config/options.js'
import type { Item } from '../../feed/item.js'
import { loadSource, SourceError } from '../../poll/fetch/load-source.js'
import { fetchOptionsOf } from '../../subscription/fetch-options.js'
import type { Subscription } from '../../subscription/subscription.js'
import { displayUrl, linkKey } from '../../text/links.js'
import { webAddressOf } from '../addresses.js'
import type { Desk, Talk } from '../context.js'
import { bold, clip, code, lines, link, paragraphs } from '../html.js'
import { button, CommandError, inRows, type Screen } from '../screens/screen.js'
import { duration } from '../screens/times.js'
import {
  chatLabel,
  type Destination,
  defaultDestination,
  destinationIn,
  requireRights,
} from './arguments/destination.js'
import { titleOf, withSameRoute } from './arguments/subscriptions.js'

/** `scrape` reads a page that has no feed, and `unread` takes a feed that cannot be read now. */
const SUBSCRIBE_MODES = ['read', 'scrape', 'unread'] as const
type SubscribeMode = (typeof SUBSCRIBE_MODES)[number]

const MOST_AT_ONCE = 50
const FETCHED_TOGETHER = 5
const OFFERS_KEPT = 50
/** No later poll and no option can mend these. */
const PERMANENT_FAILURE = /^(private-address|bad-url|aborted)$/

export async function subscribe(desk: Desk, talk: Talk, typed: string): Promise<void> {
  const { words } = desk
  const urls = new Set<string>()
  let named: Destination | undefined
  for (const word of typed.match(/\S+/g) ?? []) {
    const destination = destinationIn(desk, talk, word)
    const url = webAddressOf(word)
    if (destination && named) throw new CommandError(words.oneChat)
    if (destination) named = destination
    else if (url) urls.add(url)
    else throw new CommandError(paragraphs(words.notAnAddress(clip(displayUrl(word), 100)), words.usage.sub))
  }
  if (urls.size === 0) throw new CommandError(words.usage.sub)
  await subscribeTo(desk, talk, [...urls], named ?? defaultDestination(desk, talk), 'read')
}

/** Answers pasted addresses with a button, and fetches nothing until it is pressed. */
export async function offerSubscription(desk: Desk, talk: Talk, text: string, links: string[]): Promise<void> {
  const { words, store } = desk
  const urls = links.filter((url) => !destinationIn(desk, talk, url))
  const [first] = urls
  if (first === undefined) throw new CommandError(words.notUnderstood)
  if (urls.length > MOST_AT_ONCE) throw new CommandError(words.tooManyAddresses(MOST_AT_ONCE))
  const named = text
    .split(/\s+/)
    .flatMap((word) => (/^here$/i.test(word) ? [] : (destinationIn(desk, talk, word) ?? [])))
  const destination = named[0] ?? defaultDestination(desk, talk)
  const offer = storeOffer(desk, urls, destination)
  const [known] = store.reports.postsOfLink(linkKey(first), 1)
  await talk.show({
    text: lines(words.offer(chatLabel(desk, destination)), ...urls.map((url) => code(clip(displayUrl(url), 200)))),
    buttons: [
      [button(words.buttons.subscribe, 'offer', 'read', offer), button(words.buttons.cancel, 'offer', 'cancel', offer)],
      known ? [button(words.buttons.why, 'post', 'show', known.id, '', 'why')] : [],
    ],
  })
}

export async function offerButton(desk: Desk, talk: Talk, [choice, id]: string[]): Promise<void> {
  const { store, words } = desk
  if (choice === 'cancel') return talk.show({ text: words.cancelled })
  const offer = store.settings.get('offers')?.find((each) => each.id === id)
  const mode = SUBSCRIBE_MODES.find((each) => each === choice)
  if (!offer || !mode) throw new CommandError(words.staleButton)
  await talk.toast()
  await subscribeTo(desk, talk, offer.urls, { chat: offer.chat, topic: offer.topic }, mode)
}

function storeOffer({ store }: Desk, urls: string[], destination: Destination): string {
  const id = randomBytes(6).toString('hex')
  const offers = [...(store.settings.get('offers') ?? []), { id, urls, ...destination }]
  store.settings.set('offers', offers.slice(-OFFERS_KEPT))
  return id
}

async function subscribeTo(desk: Desk, talk: Talk, urls: string[], destination: Destination, mode: SubscribeMode) {
  if (urls.length > MOST_AT_ONCE) throw new CommandError(desk.words.tooManyAddresses(MOST_AT_ONCE))
  desk.client.showTyping(talk.target)
  await requireRights(desk, destination)
  const screens: Screen[] = []
  for (const batch of inRows(urls, FETCHED_TOGETHER)) {
    screens.push(...(await Promise.all(batch.map((url) => subscribeOne(desk, url, destination, mode)))))
  }
  const [only, second] = screens
  await talk.show(only && !second ? only : { text: paragraphs(...screens.map(({ text }) => text)) })
}

async function subscribeOne(desk: Desk, url: string, destination: Destination, mode: SubscribeMode): Promise<Screen> {
  const { subscriptions, store, poller, config, words, log } = desk
  const taken = (address: string) => withSameRoute(desk, { ...destination, url: address })[0]
  const chat = chatLabel(desk, destination)
  const options = resolveOptions(config().defaults, mode === 'scrape' ? { scrape: 'auto' } : {})
  let document: Awaited<ReturnType<typeof readFeed>> | undefined
  try {
    if (mode !== 'unread' && !taken(url)) document = await readFeed(desk, { url, options, trusted: false })
  } catch (error) {
    if (!(error instanceof SourceError) || desk.stopping.aborted) throw error
    return unreadable(desk, url, destination, error)
  }
  const known = taken(url) ?? (document && taken(document.url))
  if (known) return { text: words.alreadySubscribed(bold(titleOf(desk, known)), chat), buttons: buttonsOf(desk, known) }

  // The typed address is kept: the poller finds the feed behind it again, and the same words unsubscribe.
  const { subscription } = subscriptions.add({ url, name: null, ...destination })
  if (mode === 'scrape') subscriptions.override(subscription.id, 'scrape', 'auto')
  if (document?.feed.title) store.feeds.nameIfUntitled(subscription.feedId, document.feed.title)
  poller.poll(subscription.feedId, true)
  log.info({ feed: subscription.feedId, url: displayUrl(url), chat: destination.chat }, 'subscribed')
  const newest = document && newestOf(document.items)
  const { hold, backlog } = subscription.options
  const text = lines(
    words.subscribed(bold(titleOf(desk, subscription)), chat, subscription.id),
    newest
      ? words.newest(link(clip(newest.title ?? '', 200) || words.untitled, newest.link))
      : document && words.noItems,
    words.whatFollows(hold > 0 ? duration(desk, hold) : null, backlog),
  )
  return { text, buttons: buttonsOf(desk, subscription) }
}

function unreadable(desk: Desk, url: string, destination: Destination, { code: cause, message }: SourceError): Screen {
  const { words } = desk
  const text = words.unreadable(code(clip(displayUrl(url), 200)), message)
  if (PERMANENT_FAILURE.test(cause)) return { text }
  const mode = cause === 'web-page' ? 'scrape' : 'unread'
  return { text, buttons: [[button(words.buttons[mode], 'offer', mode, storeOffer(desk, [url], destination))]] }
}

const buttonsOf = ({ words }: Desk, { id }: Subscription) => [
  [button(words.buttons.settings, 'feed', 'set', id), button(words.buttons.test, 'feed', 'test', id)],
]

export function readFeed({ http, reader, stopping }: Desk, feed: Pick<Subscription, 'url' | 'trusted' | 'options'>) {
  return loadSource(feed.url, { ...fetchOptionsOf([feed]), http: http(), reader, signal: stopping })
}

/** The latest by date, or the first where there are no dates. */
export function newestOf(items: Item[]): Item | undefined {
  const dateOf = ({ published, updated }: Item) => published ?? updated ?? ''
  return items.reduce((newest, item) => (newest && dateOf(newest) >= dateOf(item) ? newest : item), items[0])
}
