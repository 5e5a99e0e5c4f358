import { parseOptionKey, parseOptionText } from '../../config/options.js'
import type { Route } from '../../domain/route.js'
import { applyOverrides, type Subscription } from '../../subscription/subscription.js'
import { displayUrl } from '../../text/links.js'
import type { Desk, Talk } from '../context.js'
import { bold, clip, code, lines, paragraphs } from '../html.js'
import { CommandError } from '../screens/screen.js'
import {
  allOptionsScreen,
  choicesOf,
  optionScreen,
  SETTING_KEYS,
  type SettingKey,
  settingsScreen,
  shownValue,
} from '../screens/settings.js'
import { ambiguityPicker, subscriptionList } from '../screens/subscription-list.js'
import { here, isSameChat, isSameDestination, requireRights, splitChat } from './arguments/destination.js'
import { findSubscriptions, subscriptionOfButton, titleOf, withSameRoute } from './arguments/subscriptions.js'
import { readFeed } from './subscribe.js'

const LONGEST_NAME_WORDS = 12

export async function setCommand(desk: Desk, talk: Talk, typed: string): Promise<void> {
  const { words } = desk
  const { named, rest } = splitChat(desk, talk, typed)
  if (rest === '') return talk.show(subscriptionList(desk, 'set', 0, named?.chat ?? ''))
  // A name may have spaces, so the longest run of words that names a subscription is taken.
  const ends = [...rest.matchAll(/\S+/g)].slice(0, LONGEST_NAME_WORDS).map((word) => word.index + word[0].length)
  for (const end of ends.toReversed()) {
    const after = rest.slice(end).trim()
    const [, typedKey = '', value = ''] = /^([^\s=]*)\s*(?:=\s*)?(.*)$/s.exec(after) ?? []
    const isKey = SETTING_KEYS.some((name) => name === typedKey.toLowerCase())
    if (after !== '' && !isKey && end !== ends[0]) continue
    const found = findSubscriptions(desk, talk, rest.slice(0, end), named)
    const [subscription, another] = found
    if (!subscription) continue
    if (another) return talk.show(ambiguityPicker(desk, 'set', found))
    if (after === '') return talk.show(settingsScreen(desk, subscription))
    const name = parseOptionKey(typedKey)
    if (value === '') return talk.show(optionScreen(desk, subscription, name))
    const changed = await change(desk, talk, subscription, name, value)
    const shown = code(clip(shownValue(desk, changed, name), 500))
    const told = words.changed(bold(titleOf(desk, changed)), name, shown, isReset(value))
    return talk.show({ text: lines(told, name === 'backlog' && words.backlogIsPast) })
  }
  throw new CommandError(paragraphs(words.notFound(clip(displayUrl(rest.slice(0, ends[0])), 100)), words.usage.set))
}

export async function optionButton(desk: Desk, talk: Talk, [id, asked, ...parts]: string[]): Promise<void> {
  const subscription = subscriptionOfButton(desk, id)
  if (asked === undefined) return talk.show(allOptionsScreen(desk, subscription))
  const name = SETTING_KEYS.find((each) => each === asked)
  const value = parts.join(':')
  if (!name || !['', 'reset', ...choicesOf(name)].includes(value)) throw new CommandError(desk.words.staleButton)
  if (value === '') return talk.show(optionScreen(desk, subscription, name))
  const changed = await change(desk, talk, subscription, name, value)
  await talk.toast(`${name} = ${shownValue(desk, changed, name)}`)
  await talk.show(settingsScreen(desk, changed))
}

const isReset = (typed: string) => typed.toLowerCase() === 'reset'

async function change(desk: Desk, talk: Talk, before: Subscription, name: SettingKey, typed: string) {
  const { subscriptions, poller, outbox, store, log, words } = desk
  const { id } = before
  const place = name === 'chat' && typed.toLowerCase() === 'here' ? here(talk) : undefined
  const value = isReset(typed) ? undefined : parseOptionText(name, place?.chat ?? typed)
  const changes: Record<string, unknown> = { [name]: value }
  if (name === 'url' || name === 'chat' || name === 'topic') {
    const { route } = store.subscriptions.get(id)
    // A topic belongs to its chat, and stays behind.
    if (name === 'chat' && (value === undefined || !isSameChat(desk, String(value), before.chat))) {
      changes.topic = value === undefined || route.topic === null ? undefined : null
    }
    if (place && (place.topic !== null || before.topic !== null)) changes.topic = place.topic
    await checkRoute(
      desk,
      before,
      applyOverrides(route, { ...before.overrides, ...changes }).route,
      value !== undefined,
    )
    if (!subscriptions.get(id)) throw new CommandError(words.subscriptionGone)
  }
  let after = before
  for (const [key, each] of Object.entries(changes)) after = subscriptions.override(id, key, each)
  log.info({ subscription: id, option: name, admin: talk.admin }, value === undefined ? 'option reset' : 'option set')
  if (['url', 'scrape', 'headers', 'user_agent', 'identity'].includes(name)) poller.poll(after.feedId, true)
  outbox.startDue(0)
  return after
}

/** A new address must be readable from the chat, and a new chat open to the bot. */
async function checkRoute(desk: Desk, before: Subscription, route: Route, isTyped: boolean): Promise<void> {
  if (route.url !== before.url && isTyped) await readFeed(desk, { ...before, url: route.url, trusted: false })
  if (!isSameDestination(desk, route, before)) await requireRights(desk, route)
  if (withSameRoute(desk, route).some(({ id }) => id !== before.id)) throw new CommandError(desk.words.routeTaken)
}
