import type { Subscription } from '../../subscription/subscription.js'
import { displayUrl } from '../../text/links.js'
import { chatLabel } from '../commands/arguments/destination.js'
import { searchSubscriptions, titleOf } from '../commands/arguments/subscriptions.js'
import type { Desk } from '../context.js'
import { bold, clip, code, html, lines, paragraphs } from '../html.js'
import { type Button, button, inRows, pageOf, pager, type Screen } from './screen.js'

/** What a press on a subscription does. */
export const PICKER_ACTIONS = ['set', 'unsub', 'pause', 'resume', 'test'] as const
export type PickerAction = (typeof PICKER_ACTIONS)[number]

const PAGE = 10
const MOST_CHOICES = 30
/** What is left of a button's 64 bytes. */
const LONGEST_SEARCH = 44

function markOf({ store }: Desk, { paused, feedId }: Subscription): string {
  return (paused ? '⏸ ' : '') + (store.feeds.get(feedId).failures > 0 ? '⚠️ ' : '')
}

const choiceButton = (desk: Desk, action: PickerAction, each: Subscription): Button[] => [
  button(
    `${markOf(desk, each)}#${each.id} ${clip(titleOf(desk, each), 30)} → ${chatLabel(desk, each)}`,
    'feed',
    action,
    each.id,
  ),
]

/** One page of the subscriptions that `typed` finds: in full as the list, or else as a picker. */
export function subscriptionList(desk: Desk, action: PickerAction | 'list', asked: number, typed: string): Screen {
  const { words } = desk
  const characters = [...typed.toWellFormed()].slice(0, LONGEST_SEARCH)
  while (Buffer.byteLength(characters.join('')) > LONGEST_SEARCH) characters.pop()
  const search = characters.join('')
  const pausing = action === 'pause' || action === 'resume'
  const found = searchSubscriptions(desk, search)
  const all = found.filter(({ paused }) => !pausing || paused === (action === 'resume'))
  if (found.length === 0) return { text: search ? words.notFound(clip(displayUrl(typed), 100)) : words.noSubscriptions }
  if (all.length === 0) return { text: action === 'pause' ? words.nothingToPause : words.nothingToResume }

  const paging = pageOf(asked, all.length, PAGE)
  const shown = all.slice(paging.offset, paging.offset + PAGE)
  const steps = pager(paging, (text, page) => button(text, 'feeds', action, page, search))
  if (action !== 'list') {
    const everything = pausing && all.length > 1 ? [button(words.buttons.all(all.length), 'all', action, search)] : []
    return {
      text: words.pick[action],
      buttons: [...shown.map((each) => choiceButton(desk, action, each)), everything, steps],
    }
  }
  const entries = shown.map((each) =>
    lines(
      html`${markOf(desk, each)}#${each.id} ${bold(titleOf(desk, each))} → ${chatLabel(desk, each)}`,
      code(clip(displayUrl(each.url), 200)),
    ),
  )
  const settings = shown.map(({ id }) => button(`⚙️ #${id}`, 'feed', 'set', id))
  return { text: paragraphs(words.subscriptions(all.length), ...entries), buttons: [...inRows(settings, 5), steps] }
}

/** Asks which of several subscriptions with the same address or title is meant. */
export function ambiguityPicker(desk: Desk, action: PickerAction, found: Subscription[]): Screen {
  return {
    text: desk.words.whichOne,
    buttons: found.slice(0, MOST_CHOICES).map((each) => choiceButton(desk, action, each)),
  }
}
