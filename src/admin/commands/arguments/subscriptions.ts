import type { Subscription } from '../../../subscription/subscription.js'
import { displayUrl, linkKey } from '../../../text/links.js'
import { webAddressOf } from '../../addresses.js'
import type { Desk, Talk } from '../../context.js'
import { clip } from '../../html.js'
import { CommandError, numberIn } from '../../screens/screen.js'
import { type Destination, defaultDestination, isSameChat, isSameDestination } from './destination.js'

export function titleOf({ store }: Desk, { name, url }: Pick<Subscription, 'name' | 'url'>): string {
  return clip(name ?? store.feeds.about(url).title ?? displayUrl(url), 60)
}

export function subscriptionsIn(desk: Desk, chat: string | undefined): Subscription[] {
  return desk.subscriptions.all().filter((each) => chat === undefined || isSameChat(desk, each.chat, chat))
}

export function subscriptionOfButton({ subscriptions, words }: Desk, id: string | undefined): Subscription {
  const subscription = subscriptions.get(numberIn(id))
  if (!subscription) throw new CommandError(words.subscriptionGone)
  return subscription
}

/** The subscriptions that go by these words: a name, a #number, an address or a title, tried in that order. */
export function findSubscriptions(desk: Desk, talk: Talk, typed: string, named?: Destination): Subscription[] {
  const all = subscriptionsIn(desk, named?.chat)
  const bare = typed.replace(/^["“«](.*)["”»]$/, '$1')
  const lower = bare.toLowerCase()
  const address = webAddressOf(bare)
  const ways = [
    () => all.filter(({ name }) => name === bare),
    () => all.filter(({ name }) => name?.toLowerCase() === lower),
    () => all.filter(({ id }) => id === numberIn(bare.replace(/^[#№]/, ''))),
    () => all.filter(({ url }) => url === bare || url === address || displayUrl(url) === bare),
    () => (address ? withAddress(all, address) : []),
    () => {
      const titles = desk.store.reports.feedTitles()
      return all.filter(({ feedId }) => titles.get(feedId)?.toLowerCase() === lower)
    },
  ]
  for (const way of ways) {
    const found = way()
    if (found.length === 0) continue
    const usual = named ?? defaultDestination(desk, talk)
    const there = found.filter((each) => isSameDestination(desk, each, usual))
    return there.length > 0 ? there : found
  }
  return []
}

/** A subscription is replaced when it changes, so its key stays true. */
const linkKeys = new WeakMap<Subscription, string>()

/** The subscriptions that already bring this feed to this chat and topic. */
export function withSameRoute(desk: Desk, { url, ...place }: Destination & { url: string }): Subscription[] {
  return withAddress(desk.subscriptions.all(), url).filter((each) => isSameDestination(desk, each, place))
}

/** Those with this address, give or take its scheme and a closing slash. */
function withAddress(all: Subscription[], address: string): Subscription[] {
  const wanted = linkKey(address)
  return all.filter((each) => {
    if (!linkKeys.has(each)) linkKeys.set(each, linkKey(each.url))
    return linkKeys.get(each) === wanted
  })
}

/** For lists: the subscriptions of a chat, or those with these words in their name, title or address. */
export function searchSubscriptions(desk: Desk, search: string): Subscription[] {
  if (search === '') return desk.subscriptions.all()
  const ofChat = /^(@\w+|-?\d+)$/.test(search) ? subscriptionsIn(desk, search) : []
  // A short number is more likely a word, as in "404 Media", than a user's id.
  if (ofChat.length > 0 || /^(@\w+|-\d+|\d{5,})$/.test(search)) return ofChat
  const titles = desk.store.reports.feedTitles()
  const wanted = search.toLowerCase()
  return desk.subscriptions
    .all()
    .filter(({ name, url, feedId }) =>
      [name, titles.get(feedId), displayUrl(url)].some((text) => text?.toLowerCase().includes(wanted)),
    )
}
