// A config entry without a name whose address is edited looks like one entry removed and another added. Whether it is
// the same source is decided by what the new address shows.
import type { Identity } from '../domain/identity.js'
import { matchEntries } from '../domain/matching/match.js'
import type { Store } from '../store/store.js'
import type { SubscriptionRow } from '../store/subscriptions.js'
import { carryOver } from './relocate.js'
import { applyOverrides, type Subscription } from './subscription.js'

/** An entry that was taken out of the config keeps its waiting posts for this long. */
export const KEEP_STOPPED_QUEUE = 7 * 86_400_000

/**
 * At a config entry's first poll, gives it the posts and settings of a removed entry that brought the same stories to
 * the same chat. Returns the subscription as it is to take part in this poll, which is the given one if there is none.
 */
export function takeOverPredecessor(
  store: Store,
  subscription: Subscription,
  shown: { identity: Identity }[],
  now: number,
): Subscription {
  const { id, feedId, origin, phase, chat, topic } = subscription
  if (phase !== 'new' || origin !== 'file') return subscription
  const entries = shown.map(({ identity }) => identity)
  const predecessor = store.subscriptions.removedFromFile(chat, now - KEEP_STOPPED_QUEUE).find((row) => {
    const { route } = applyOverrides(row.route, row.overrides)
    const isElsewhere = row.feedId !== feedId && row.phase !== 'new'
    return isElsewhere && route.chat === chat && route.topic === topic && showsSameStories(store, row, entries)
  })
  if (!predecessor) return subscription

  carryOver(store, predecessor, { id, feedId }, now)
  // If the old entry is put back, it starts anew and so takes everything over again.
  store.subscriptions.update(predecessor.id, { phase: 'new' })
  // How the old address was fetched does not apply to the new one.
  const { url, name, headers, user_agent, proxy, scrape, identity, ...settings } = predecessor.overrides
  const overrides = { ...settings, ...subscription.overrides }
  store.subscriptions.update(id, { overrides, paused: predecessor.paused })
  if (predecessor.timing !== store.subscriptions.get(id).timing) {
    for (const post of store.posts.ofSubscription(id, ['held', 'review'])) {
      store.posts.report(post, { kind: 'schedule-changed' }, subscription.options, now)
    }
  }
  return { ...subscription, phase: 'moved' }
}

/** Whether the entries hold most of what the old address last showed, or go on from its newest story. */
function showsSameStories(store: Store, { feedId }: SubscriptionRow, entries: Identity[]): boolean {
  const window = store.items.window(store.feeds.get(feedId).window)
  const { matches } = matchEntries({ entries, settled: new Map(), window, departed: [], mode: 'auto', lately: [] })
  const known = entries.map((entry) => matches.get(entry))
  const goesOn = known.includes(window[0]) && (known.at(-1) ?? known[0]) !== undefined
  return matches.size > 0 && (goesOn || matches.size * 2 > Math.min(window.length, entries.length))
}
