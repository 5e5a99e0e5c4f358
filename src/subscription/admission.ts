import type { SubscriptionOptions } from '../config/options.js'
import { afterQuietHours, nextDigest } from '../domain/calendar.js'
import type { Reason } from '../domain/reason.js'
import type { Item } from '../feed/item.js'
import { judge } from '../filter/judge.js'
import type { Model } from '../filter/model/model.js'

export interface Admission {
  state: 'held' | 'review' | 'filtered'
  reason: Reason
  publishAt: number
}

/** When a post that was detected then is due, and what it waits for. */
export function scheduleOf(detectedAt: number, options: SubscriptionOptions): { publishAt: number; reason: Reason } {
  const held = detectedAt + options.hold
  const due = options.digest ? nextDigest(held, options.digest, options.timezone) : held
  const publishAt = outsideQuietHours(due, options)
  return { publishAt, reason: { code: options.digest ? 'digest' : publishAt > held ? 'quiet-hours' : 'on-hold' } }
}

export function outsideQuietHours(time: number, options: SubscriptionOptions): number {
  return options.quiet_hours ? afterQuietHours(time, options.quiet_hours, options.timezone) : time
}

/** What becomes of an item that has just arrived. */
export function admit(item: Item, options: SubscriptionOptions, model: Model | null, detectedAt: number): Admission {
  // With full_text the rules are meant for the article, which is fetched only when the post is due.
  const judged = options.full_text ? { ...options, include: [], exclude: [] } : options
  return { ...scheduleOf(detectedAt, options), ...judge(item, judged, model) }
}

/** Age counts from the previous good poll, so that downtime makes nothing too old. */
export function isTooOld(date: number | null, previousGoodPoll: number | null, options: SubscriptionOptions): boolean {
  return date !== null && previousGoodPoll !== null && date < previousGoodPoll - options.max_age
}
