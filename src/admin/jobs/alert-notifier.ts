import type { Alert } from '../../domain/alert.js'
import type { AlertRow } from '../../store/alerts.js'
import type { Post } from '../../store/posts.js'
import type { ReplyTarget } from '../bot-client.js'
import { chatLabel } from '../commands/arguments/destination.js'
import type { Desk } from '../context.js'
import { bold, clip, type Html, lines, paragraphs } from '../html.js'
import { decisionButtons } from '../screens/post-card.js'
import type { Screen } from '../screens/screen.js'
import type { AlertTexts } from '../words/en.js'

/** Troubles come together, so the first waits a little for the others. */
const COLLECT_FOR = 5000
const BETWEEN_MESSAGES = 60_000
const MOST_LISTED = 10

const isStuck = (post?: Post) => post?.state === 'failed' || post?.state === 'unknown'

/** Tells the admin chat of the alerts that began or ended. One that is not delivered stays news. */
export class AlertNotifier {
  /** On the elapsed clock. */
  #noticedAt: number | undefined
  #announcedAt = -Infinity

  constructor(private readonly desk: Desk) {
    const { store, retried } = desk
    for (const { alert } of store.alerts.active()) {
      if ('post' in alert && !isStuck(store.posts.get(alert.post))) retried.add(alert.post)
    }
  }

  /** The message that is due, if any. */
  next(): ((target: ReplyTarget) => Promise<void>) | undefined {
    const { store, clock, client } = this.desk
    this.#watchRetries()
    const now = clock.elapsed()
    const news = store.alerts.news()
    this.#noticedAt = news.length > 0 ? (this.#noticedAt ?? now) : undefined
    if (now < Math.max((this.#noticedAt ?? Infinity) + COLLECT_FOR, this.#announcedAt + BETWEEN_MESSAGES))
      return undefined
    const toAnnounce = news.filter((row) => row.clearedAt === null || (row.announced && this.#hasRecovered(row)))
    return async (target) => {
      if (toAnnounce.length > 0) {
        await client.send(target, this.#screenOf(toAnnounce))
        this.#announcedAt = clock.elapsed()
      }
      this.#noticedAt = undefined
      store.transaction(() => {
        for (const row of news) store.alerts.markTold(row)
      })
    }
  }

  /** An alert also ends when its post is dropped or its feed removed, which is no recovery. */
  #hasRecovered({ key, alert }: AlertRow): boolean {
    const { store, subscriptions } = this.desk
    const subject = Number(key.slice(alert.code.length + 1))
    if ('post' in alert) return store.posts.get(alert.post)?.state === 'sent'
    if (alert.code === 'chat-paused') return subscriptions.postsTo(alert)
    if (alert.code === 'hold-outlasts-window') return subscriptions.get(subject) !== undefined
    return !('feed' in alert) || subscriptions.ofFeed(subject).length > 0
  }

  /** A retried post that fails again still has its old alert, and is news all the same. Any other fate ends it. */
  #watchRetries(): void {
    const { store, alerts, retried } = this.desk
    for (const id of retried) {
      const post = store.posts.get(id)
      if (post?.state === 'held' || post?.state === 'sending' || post?.reason.code === 'doubtful') continue
      retried.delete(id)
      for (const code of ['post-failed', 'post-unknown'] as const) {
        if (code === `post-${post?.state}`) store.alerts.renew(`${code}:${id}`)
        else alerts.clear(id, code)
      }
    }
  }

  #screenOf(rows: AlertRow[]): Screen {
    const { desk } = this
    const { words, store } = desk
    const began = rows.filter(({ clearedAt }) => clearedAt === null).map(({ alert }) => alert)
    const ended = rows.filter(({ clearedAt }) => clearedAt !== null).map(({ alert }) => alert)
    if (rows.length > 1) {
      const section = (alerts: Alert[], heading: (count: number) => string, texts: AlertTexts) =>
        alerts.length > 0 && lines(bold(heading(alerts.length)), alertLines(desk, alerts, texts))
      const text = paragraphs(
        section(began, words.problems, words.alerts),
        section(ended, words.recoveries, words.recovered),
        began.length > 0 && words.seeStatus,
      )
      return { text }
    }
    const [alert] = began
    if (!alert) return { text: lines(...ended.map((each) => `✅ ${alertText(desk, each, words.recovered)}`)) }
    const post = 'post' in alert ? store.posts.get(alert.post) : undefined
    const text = paragraphs(`⚠️ ${alertText(desk, alert, words.alerts)}`, words.remedies[alert.code])
    return { text, buttons: post && [decisionButtons(desk, post, 'card')] }
  }
}

/** The first few alerts, a line each. Every kind gets a line before any gets a second. */
export function alertLines(desk: Desk, alerts: Alert[], texts: AlertTexts): Html {
  const firsts = new Set(new Map(alerts.toReversed().map((alert) => [alert.code, alert])).values())
  const told = [...firsts, ...alerts.filter((alert) => !firsts.has(alert))].slice(0, MOST_LISTED)
  const more = alerts.length > MOST_LISTED && desk.words.andMore(alerts.length - MOST_LISTED)
  return lines(...told.map((alert) => `• ${alertText(desk, alert, texts)}`), more)
}

function alertText(desk: Desk, alert: Alert, texts: AlertTexts): string {
  const short = Object.entries(alert).map(([name, value]) => [
    name,
    typeof value === 'string' ? clip(value, 150) : value,
  ])
  const shown = { ...Object.fromEntries(short), ...('chat' in alert && { chat: chatLabel(desk, alert) }) }
  return (texts[alert.code] as (alert: Alert) => string)(shown)
}
