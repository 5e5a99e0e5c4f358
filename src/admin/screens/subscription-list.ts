import type { Subscription } from '../../subscription/subscription.js'
import { displayUrl } from '../../text/links.js'
import { chatLabel } from '../commands/arguments/destination.js'
import { searchSubscriptions, titleOf } from '../commands/arguments/subscriptions.js'
import type { Desk } from '../context.js'
import { bold, clip, code, html, lines, paragraphs } from '../html.js'
import { inRows, type Key, key, pageOf, pager, type Screen } from './screen.js'

/** What a press on a subscription does. */
export const PURPOSES = ['set', 'unsub', 'pause', 'resume', 'test'] as const
export type Purpose = (typeof PURPOSES)[number]

const PAGE = 10
const MOST_CHOICES = 30
/** What is left of a button's 64 bytes. */
const LONGEST_SEARCH = 44

function markOf({ store }: Desk, { paused, feedId }: Subscription): string {
  return (paused ? '⏸ ' : '') + (store.feeds.get(feedId).failures > 0 ? '⚠️ ' : '')
}

const choiceKey = (desk: Desk, purpose: Purpose, each: Subscription): Key[] => [
  key(
    `${markOf(desk, each)}#${each.id} ${clip(titleOf(desk, each), 30)} → ${chatLabel(desk, each)}`,
    'feed',
    purpose,
    each.id,
  ),
]

/** One page of the subscriptions that `typed` finds: in full as the list, or else as a picker. */
export function feedList(desk: Desk, purpose: Purpose | 'list', asked: number, typed: string): Screen {
  const { words } = desk
  const characters = [...typed.toWellFormed()].slice(0, LONGEST_SEARCH)
  while (Buffer.byteLength(characters.join('')) > LONGEST_SEARCH) characters.pop()
  const search = characters.join('')
  const pausing = purpose === 'pause' || purpose === 'resume'
  const found = searchSubscriptions(desk, search)
  const all = found.filter(({ paused }) => !pausing || paused === (purpose === 'resume'))
  if (found.length === 0) return { text: search ? words.notFound(clip(displayUrl(typed), 100)) : words.noSubscriptions }
  if (all.length === 0) return { text: purpose === 'pause' ? words.nothingToPause : words.nothingToResume }

  const paging = pageOf(asked, all.length, PAGE)
  const shown = all.slice(paging.offset, paging.offset + PAGE)
  const steps = pager(paging, (text, page) => key(text, 'feeds', purpose, page, search))
  if (purpose !== 'list') {
    const everything = pausing && all.length > 1 ? [key(words.keys.all(all.length), 'all', purpose, search)] : []
    return {
      text: words.pick[purpose],
      keys: [...shown.map((each) => choiceKey(desk, purpose, each)), everything, steps],
    }
  }
  const entries = shown.map((each) =>
    lines(
      html`${markOf(desk, each)}#${each.id} ${bold(titleOf(desk, each))} → ${chatLabel(desk, each)}`,
      code(clip(displayUrl(each.url), 200)),
    ),
  )
  const settings = shown.map(({ id }) => key(`⚙️ #${id}`, 'feed', 'set', id))
  return { text: paragraphs(words.subscriptions(all.length), ...entries), keys: [...inRows(settings, 5), steps] }
}

/** Asks which of several subscriptions with the same address or title is meant. */
export function whichOne(desk: Desk, purpose: Purpose, found: Subscription[]): Screen {
  return { text: desk.words.whichOne, keys: found.slice(0, MOST_CHOICES).map((each) => choiceKey(desk, purpose, each)) }
}
