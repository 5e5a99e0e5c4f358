// What the filters say of an item before its post is due, when only the feed's own text is at hand.
import { isDeepStrictEqual } from 'node:util'
import type { SubscriptionOptions } from '../config/options.js'
import type { Verdict } from '../domain/post-event.js'
import type { Reason } from '../domain/reason.js'
import type { Item } from '../feed/item.js'
import { judge } from '../filter/judge.js'
import type { Model } from '../filter/model/model.js'
import { applyRules } from '../filter/rules.js'

/** With `full_text` the rules are meant for the article, which is fetched only when the post is due. */
export function verdictOnArrival(item: Item, options: SubscriptionOptions, model: Model | null): Verdict {
  return judge(item, options.full_text ? { ...options, include: [], exclude: [] } : options, model)
}

/**
 * The verdict on a new version of an item that was filtered for `reason`. Null if it stays filtered whatever that says:
 * only a correction lifts a filter, so that a changed rule does not bring out old items one by one.
 */
export function verdictOnCorrection(
  { before, after, reason }: { before: Item; after: Item; reason: Reason },
  options: SubscriptionOptions,
  model: Model | null,
): Verdict | null {
  if (isDeepStrictEqual(before, after) || !isStillRefused(before, reason, options, model)) return null
  // An article replaces only the content, so a rule that matches another field would filter the post again.
  const excludedAnyway =
    options.full_text && applyRules({ ...after, content: '' }, [], options.exclude).kind !== 'passed'
  return excludedAnyway ? null : verdictOnArrival(after, options, model)
}

/** Whether today's filters would refuse the old version too. */
function isStillRefused(before: Item, reason: Reason, options: SubscriptionOptions, model: Model | null): boolean {
  if (judge(before, options, model).state === 'filtered') return true
  if (!options.full_text) return false
  // The article is not kept, so it counts as refused while the filter that refused it is in place.
  if (reason.code === 'excluded') return options.exclude.includes(reason.rule)
  return reason.code === 'model' && model !== null && before.summary === null
}
