import { displayUrl } from '../../text/links.js'
import { chatLabel } from '../commands/arguments/destination.js'
import type { Desk } from '../context.js'
import { bold, clip, html, lines, paragraphs } from '../html.js'
import { alertLines } from '../jobs/alert-notifier.js'
import type { Screen } from './screen.js'
import { ago, duration } from './times.js'

const MOST_FAILING = 10

export function statusScreen(desk: Desk): Screen {
  const { store, subscriptions, chats, clock, words } = desk
  const now = clock.now()
  const all = subscriptions.all()
  const failing = store.reports.feeds('failing').sort((a, b) => (a.failingSince ?? 0) - (b.failingSince ?? 0))
  const alerts = store.alerts.active().flatMap(({ alert }) => (alert.code === 'feed-failing' ? [] : alert))
  const waiting = (['held', 'review', 'failed', 'unknown'] as const).flatMap((state) => {
    const count = store.reports.countPosts(state)
    return count > 0 || state === 'held' ? `${words.states[state]}: ${count}` : []
  })
  const [next] = store.reports.page(['held'], { offset: 0, limit: 1 })
  const [last] = store.reports.page(['sent'], { offset: 0, limit: 1, newestFirst: true })
  const parked = chats.all().flatMap(({ chat, parkedUntil }) => {
    return parkedUntil !== null && parkedUntil > now
      ? words.parked(chatLabel(desk, { chat }), duration(desk, parkedUntil - now))
      : []
  })
  const failures = failing.slice(0, MOST_FAILING).map(({ title, url, failingSince, error }) => {
    const since = duration(desk, now - (failingSince ?? now))
    return html`• ${bold(clip(title ?? displayUrl(url), 60))} (${since}): ${clip(error ?? '', 200)}`
  })
  const more = failing.length > MOST_FAILING && words.andMore(failing.length - MOST_FAILING)

  const text = paragraphs(
    bold(failing.length + alerts.length + parked.length === 0 ? words.allWell : words.needsAttention),
    lines(
      words.counts(all.length, all.filter(({ paused }) => paused).length, subscriptions.feedIds().length),
      waiting.join(' · '),
      next && words.nextPost(next.publishAt > now ? words.dueIn(duration(desk, next.publishAt - now)) : words.due),
      last && words.lastPost(ago(desk, last.sentAt ?? last.changedAt)),
      ...parked,
    ),
    failing.length > 0 && lines(words.failingFeeds(failing.length), ...failures, more),
    alerts.length > 0 && alertLines(desk, alerts, words.alerts),
  )
  return { text }
}
