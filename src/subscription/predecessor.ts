// A config entry without a name whose address is edited looks like one entry removed and another added. Whether it is
// the same source is decided by what the new address shows.
import { headingKey, type Identity } from '../domain/identity.js'
import { matchEntries } from '../domain/matching/match.js'
import { Chats } from '../store/known-chats.js'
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
  const removed = store.subscriptions.removedFromFile(
    now - KEEP_STOPPED_QUEUE,
    entries.map(({ title }) => title),
  )
  if (removed.length === 0) return subscription
  const chats = new Chats(store.chats)
  const candidates = removed.flatMap((row) => {
    const { route } = applyOverrides(row.route, row.overrides)
    const isOfChat = chats.canonical(route.chat) === chats.canonical(chat) && route.topic === topic
    const shared = isOfChat && row.feedId !== feedId && row.phase !== 'new' ? sharedStories(store, row, entries) : 0
    return shared > 0 ? { row, shared } : []
  })
  // Feeds of one site share stories, and may all have been corrected at once.
  const predecessor = candidates.sort((a, b) => b.shared - a.shared)[0]?.row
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

/** How alike the entries are to what the old address last showed. 0 unless they hold most of it, or go on from it. */
function sharedStories(store: Store, { feedId }: SubscriptionRow, entries: Identity[]): number {
  const window = store.items.window(store.feeds.get(feedId).window)
  const { matches } = matchEntries({ entries, settled: new Map(), window, departed: [], mode: 'auto', lately: [] })
  const known = entries.map((entry) => matches.get(entry))
  const goesOn = known.includes(window[0]) && (known.at(-1) ?? known[0]) !== undefined
  if (!goesOn && matches.size * 2 <= Math.min(window.length, entries.length)) return 0
  // Sister feeds give a story other links and guids, so an exact likeness counts more.
  return matches.size + [...matches].filter(([entry, item]) => headingKey(entry) === headingKey(item)).length
}
