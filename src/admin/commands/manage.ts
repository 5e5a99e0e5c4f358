import { resolveOptions } from '../../config/options.js'
import { applyOverrides, type Subscription } from '../../subscription/subscription.js'
import { displayUrl } from '../../text/links.js'
import { webAddressOf } from '../addresses.js'
import type { Desk, Talk } from '../context.js'
import { bold, clip, type Html, lines } from '../html.js'
import { key, numberIn, Refusal } from '../screens/screen.js'
import { settingsScreen } from '../screens/settings.js'
import { feedList, PURPOSES, type Purpose, whichOne } from '../screens/subscription-list.js'
import { inBatches } from '../view/batches.js'
import { chatLabel, defaultDestination, requireRights, splitChat } from './arguments/destination.js'
import {
  findSubscriptions,
  searchSubscriptions,
  subscriptionOfButton,
  subscriptionsIn,
  takersOf,
  titleOf,
} from './arguments/subscriptions.js'
import { showSample } from './preview.js'

export function listCommand(desk: Desk, talk: Talk, typed: string): Promise<void> {
  const { named, rest } = splitChat(desk, talk, typed)
  return talk.show(feedList(desk, 'list', 0, named?.chat ?? rest))
}

export async function feedsButton(desk: Desk, talk: Talk, [asked, page, ...search]: string[]): Promise<void> {
  const purpose = PURPOSES.find((each) => each === asked) ?? 'list'
  await talk.show(feedList(desk, purpose, numberIn(page), search.join(':')))
}

/** The subscriptions that a command names, each beyond doubt. Otherwise it shows a picker and gives none. */
async function chosen(desk: Desk, talk: Talk, purpose: Purpose, typed: string): Promise<Subscription[]> {
  const { named, rest } = splitChat(desk, talk, typed)
  if (rest === '') return talk.show(feedList(desk, purpose, 0, named?.chat ?? '')).then(() => [])
  const whole = findSubscriptions(desk, talk, rest, named)
  const words = rest.split(/\s+/)
  const each =
    whole.length > 0 || words.length > 50 ? [whole] : words.map((word) => findSubscriptions(desk, talk, word, named))
  const missing = each.findIndex((found) => found.length === 0)
  if (missing >= 0) {
    const unknown = each.some((found) => found.length > 0) ? (words[missing] ?? rest) : rest
    throw new Refusal(desk.words.notFound(clip(displayUrl(unknown), 100)))
  }
  if (each.every((found) => found.length === 1)) return [...new Set(each.flat())]
  return talk.show(whichOne(desk, purpose, each.flat())).then(() => [])
}

export async function unsubscribe(desk: Desk, talk: Talk, typed: string): Promise<void> {
  await remove(desk, talk, await chosen(desk, talk, 'unsub', typed))
}

async function remove(desk: Desk, talk: Talk, all: Subscription[]): Promise<void> {
  const { store, subscriptions, words, log } = desk
  const told = all.map((each): Html => {
    const dropped = store.posts.ofSubscription(each.id, ['held', 'review']).length
    subscriptions.remove(each.id)
    log.info({ feed: each.feedId, url: displayUrl(each.url), chat: each.chat, admin: talk.admin }, 'unsubscribed')
    return words.unsubscribed(bold(titleOf(desk, each)), chatLabel(desk, each), dropped)
  })
  const [first, second] = all
  if (!first) return
  await talk.show({
    text: lines(...told),
    keys: second ? [] : [[key(words.keys.resubscribe, 'feed', 'back', first.id)]],
  })
}

export const pauseCommand = (purpose: 'pause' | 'resume') => async (desk: Desk, talk: Talk, typed: string) => {
  const { named, rest } = splitChat(desk, talk, typed)
  const isWholesale = rest === '' ? named !== undefined : /^(all|все)$/i.test(rest)
  if (isWholesale) return pauseAll(desk, talk, purpose, subscriptionsIn(desk, named?.chat))
  const found = await chosen(desk, talk, purpose, typed)
  const [first, second] = found
  if (second) await pauseAll(desk, talk, purpose, found)
  else if (first) await pauseOne(desk, talk, purpose, first)
}

export async function pauseAllButton(desk: Desk, talk: Talk, [purpose, ...search]: string[]): Promise<void> {
  if (purpose !== 'pause' && purpose !== 'resume') throw new Refusal(desk.words.staleButton)
  await pauseAll(desk, talk, purpose, searchSubscriptions(desk, search.join(':')))
}

function setPaused({ subscriptions, outbox }: Desk, { id, chat }: Subscription, paused: boolean): void {
  if (!subscriptions.get(id)) return
  subscriptions.setPaused(id, paused)
  if (!paused) outbox.wake(chat)
}

function pauseOne(desk: Desk, talk: Talk, purpose: 'pause' | 'resume', subscription: Subscription): Promise<void> {
  const { words } = desk
  setPaused(desk, subscription, purpose === 'pause')
  const undo = purpose === 'pause' ? 'resume' : 'pause'
  const text = words.pausedOne[purpose](bold(titleOf(desk, subscription)))
  return talk.show({ text, keys: [[key(words.keys[undo], 'feed', undo, subscription.id)]] })
}

async function pauseAll(desk: Desk, talk: Talk, purpose: 'pause' | 'resume', all: Subscription[]): Promise<void> {
  const { words } = desk
  const paused = purpose === 'pause'
  const changing = all.filter((each) => each.paused !== paused)
  if (changing.length === 0) return talk.show({ text: paused ? words.nothingToPause : words.nothingToResume })
  await inBatches(desk, changing, (each) => setPaused(desk, each, paused))
  await talk.show({ text: words.pausedMany[purpose](changing.length) })
}

export async function testCommand(desk: Desk, talk: Talk, typed: string): Promise<void> {
  const { named, rest } = splitChat(desk, talk, typed)
  const url = webAddressOf(rest)
  if (url && !/\s/.test(rest) && findSubscriptions(desk, talk, rest, named).length === 0) {
    const { chat } = named ?? defaultDestination(desk, talk)
    const options = resolveOptions(desk.config().defaults)
    return showSample(desk, talk, { url, chat, name: null, trusted: false, options })
  }
  for (const each of await chosen(desk, talk, 'test', typed)) await showSample(desk, talk, each)
}

export async function feedButton(desk: Desk, talk: Talk, [action, id]: string[]): Promise<void> {
  if (action === 'back') return talk.show(settingsScreen(desk, await resubscribe(desk, numberIn(id))))
  const subscription = subscriptionOfButton(desk, id)
  switch (action) {
    case 'set':
      return talk.show(settingsScreen(desk, subscription))
    case 'unsub':
      return remove(desk, talk, [subscription])
    case 'pause':
    case 'resume':
      return pauseOne(desk, talk, action, subscription)
    case 'test':
      await talk.toast()
      return showSample(desk, talk, subscription)
    default:
      throw new Refusal(desk.words.staleButton)
  }
}

async function resubscribe(desk: Desk, id: number): Promise<Subscription> {
  const { store, subscriptions, poller, words } = desk
  const row = store.subscriptions.all().find((each) => each.id === id)
  if (!row) throw new Refusal(words.subscriptionGone)
  const { route } = applyOverrides(row.route, row.overrides)
  await requireRights(desk, route)
  const subscription = takersOf(desk, route)[0] ?? subscriptions.add(route).subscription
  poller.poll(subscription.feedId, true)
  return subscription
}
