// The buttons of the alert that items fall off a feed before their hold ends.
import { formatDuration } from '../../text/duration.js'
import { clip } from '../html.js'
import type { AlertWithSubject } from '../view/alerts.js'
import { chatLabel, titleOf } from './names.js'
import { type Button, button, pageOf, pager, type Screen } from './screen.js'
import type { ScreenContext } from './screen-context.js'
import { duration } from './times.js'

const PAGE = 10

export const isAboutHold = ({ code }: AlertWithSubject): boolean => code === 'hold-outlasts-window'

/** A row for each remedy that would help this subscription. */
export function remedyButtons(ctx: ScreenContext, id: number): Button[][] {
  const { view, words } = ctx
  const hold = view.alerts.shorterHoldFor(id)
  const shorten = (to: number) =>
    button(to > 0 ? words.shortenHold(duration(words, to)) : words.noHold, 'remedy', 'hold', id, formatDuration(to))
  return [
    hold === undefined ? [] : [shorten(hold)],
    [button(words.checkLinks, 'remedy', 'check-link', id)],
    lostStoriesButton(ctx, id),
  ]
}

export function lostStoriesButton({ view, words }: ScreenContext, id: number): Button[] {
  const count = view.posts.countLeftOut(id)['scrolled-off']
  return count > 0 ? [button(words.lostStories(count), 'remedy', 'lost', id)] : []
}

/** For a message about several alerts: a button that opens the remedies of each, or of the first few and a list. */
export function remedyLinks(ctx: ScreenContext, alerts: AlertWithSubject[]): Button[][] {
  const all = alerts.filter(isAboutHold)
  const more = all.length > PAGE ? [button(ctx.words.allLosingFeeds, 'remedy', 'list')] : []
  return [...all.slice(0, PAGE).map((alert) => remedyLink(ctx, alert)), more]
}

/** One page of the subscriptions that have this alert. */
export function losingFeedsList(ctx: ScreenContext, asked: number): Screen {
  const all = ctx.view.alerts.active().filter(isAboutHold)
  const paging = pageOf(asked, all.length, PAGE)
  const links = all.slice(paging.offset, paging.offset + PAGE).map((alert) => remedyLink(ctx, alert))
  const steps = pager(paging, (text, page) => button(text, 'remedy', 'page', page))
  return { text: ctx.words.losingFeeds(all.length), buttons: [...links, steps] }
}

function remedyLink(ctx: ScreenContext, { subject: id }: AlertWithSubject): Button[] {
  const subscription = ctx.view.subscriptions.get(id)
  if (!subscription) return []
  const route = `#${id} ${clip(titleOf(ctx.view.feeds, subscription), 30)} → ${chatLabel(ctx, subscription)}`
  return [button(ctx.words.remediesFor(route), 'remedy', 'open', id)]
}
