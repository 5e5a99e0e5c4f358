import { resolveOptions } from '../../config/options.js'
import { applyOverrides, type Subscription } from '../../subscription/subscription.js'
import { displayUrl } from '../../text/links.js'
import { webAddressOf } from '../addresses.js'
import type { Desk, Talk } from '../context.js'
import { bold, clip, type Html, lines } from '../html.js'
import { button, CommandError, numberIn } from '../screens/screen.js'
import { settingsScreen } from '../screens/settings.js'
import { ambiguityPicker, PICKER_ACTIONS, type PickerAction, subscriptionList } from '../screens/subscription-list.js'
import { inBatches } from '../view/batches.js'
import { chatLabel, defaultDestination, requireRights, splitChat } from './arguments/destination.js'
import {
  findSubscriptions,
  searchSubscriptions,
  subscriptionOfButton,
  subscriptionsIn,
  titleOf,
  withSameRoute,
} from './arguments/subscriptions.js'
import { showPreview } from './preview.js'

export function listCommand(desk: Desk, talk: Talk, typed: string): Promise<void> {
  const { named, rest } = splitChat(desk, talk, typed)
  return talk.show(subscriptionList(desk, 'list', 0, named?.chat ?? rest))
}

export async function feedsButton(desk: Desk, talk: Talk, [asked, page, ...search]: string[]): Promise<void> {
  const action = PICKER_ACTIONS.find((each) => each === asked) ?? 'list'
  await talk.show(subscriptionList(desk, action, numberIn(page), search.join(':')))
}

/** The subscriptions that a command names, each beyond doubt. Otherwise it shows a picker and gives none. */
async function chosen(desk: Desk, talk: Talk, action: PickerAction, typed: string): Promise<Subscription[]> {
  const { named, rest } = splitChat(desk, talk, typed)
  if (rest === '') return talk.show(subscriptionList(desk, action, 0, named?.chat ?? '')).then(() => [])
  const whole = findSubscriptions(desk, talk, rest, named)
  const words = rest.split(/\s+/)
  const each =
    whole.length > 0 || words.length > 50 ? [whole] : words.map((word) => findSubscriptions(desk, talk, word, named))
  const missing = each.findIndex((found) => found.length === 0)
  if (missing >= 0) {
    const unknown = each.some((found) => found.length > 0) ? (words[missing] ?? rest) : rest
    throw new CommandError(desk.words.notFound(clip(displayUrl(unknown), 100)))
  }
  if (each.every((found) => found.length === 1)) return [...new Set(each.flat())]
  return talk.show(ambiguityPicker(desk, action, each.flat())).then(() => [])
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
    buttons: second ? [] : [[button(words.buttons.resubscribe, 'feed', 'back', first.id)]],
  })
}

export const pauseCommand = (action: 'pause' | 'resume') => async (desk: Desk, talk: Talk, typed: string) => {
  const { named, rest } = splitChat(desk, talk, typed)
  const isForAll = rest === '' ? named !== undefined : /^(all|все)$/i.test(rest)
  if (isForAll) return pauseAll(desk, talk, action, subscriptionsIn(desk, named?.chat))
  const found = await chosen(desk, talk, action, typed)
  const [first, second] = found
  if (second) await pauseAll(desk, talk, action, found)
  else if (first) await pauseOne(desk, talk, action, first)
}

export async function pauseAllButton(desk: Desk, talk: Talk, [action, ...search]: string[]): Promise<void> {
  if (action !== 'pause' && action !== 'resume') throw new CommandError(desk.words.staleButton)
  await pauseAll(desk, talk, action, searchSubscriptions(desk, search.join(':')))
}

function setPaused({ subscriptions, outbox }: Desk, { id, chat }: Subscription, paused: boolean): void {
  if (!subscriptions.get(id)) return
  subscriptions.setPaused(id, paused)
  if (!paused) outbox.wake(chat)
}

function pauseOne(desk: Desk, talk: Talk, action: 'pause' | 'resume', subscription: Subscription): Promise<void> {
  const { words } = desk
  setPaused(desk, subscription, action === 'pause')
  const undo = action === 'pause' ? 'resume' : 'pause'
  const text = words.pausedOne[action](bold(titleOf(desk, subscription)))
  return talk.show({ text, buttons: [[button(words.buttons[undo], 'feed', undo, subscription.id)]] })
}

async function pauseAll(desk: Desk, talk: Talk, action: 'pause' | 'resume', all: Subscription[]): Promise<void> {
  const { words } = desk
  const paused = action === 'pause'
  const changing = all.filter((each) => each.paused !== paused)
  if (changing.length === 0) return talk.show({ text: paused ? words.nothingToPause : words.nothingToResume })
  await inBatches(desk, changing, (each) => setPaused(desk, each, paused))
  await talk.show({ text: words.pausedMany[action](changing.length) })
}

export async function testCommand(desk: Desk, talk: Talk, typed: string): Promise<void> {
  const { named, rest } = splitChat(desk, talk, typed)
  const url = webAddressOf(rest)
  if (url && !/\s/.test(rest) && findSubscriptions(desk, talk, rest, named).length === 0) {
    const { chat } = named ?? defaultDestination(desk, talk)
    const options = resolveOptions(desk.config().defaults)
    return showPreview(desk, talk, { url, chat, name: null, trusted: false, options })
  }
  for (const each of await chosen(desk, talk, 'test', typed)) await showPreview(desk, talk, each)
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
      return showPreview(desk, talk, subscription)
    default:
      throw new CommandError(desk.words.staleButton)
  }
}

async function resubscribe(desk: Desk, id: number): Promise<Subscription> {
  const { store, subscriptions, poller, words } = desk
  const row = store.subscriptions.all().find((each) => each.id === id)
  if (!row) throw new CommandError(words.subscriptionGone)
  const { route } = applyOverrides(row.route, row.overrides)
  await requireRights(desk, route)
  const subscription = withSameRoute(desk, route)[0] ?? subscriptions.add(route).subscription
  poller.poll(subscription.feedId, true)
  return subscription
}
