import type { DeclaredFeed } from '../config/load.js'
import type { Store } from '../store/store.js'
import type { SubscriptionRow } from '../store/subscriptions.js'
import { relocate } from './relocate.js'
import { applyOverrides, type Route, routeKey } from './subscription.js'

/** A subscription that was stopped for less than this gets the items it missed. After longer they are backlog. */
const SHORT_STOP = 86_400_000

/** Makes the database agree with the feeds that the config declares. Returns those feeds by subscription id. */
export function declareFeeds(store: Store, feeds: DeclaredFeed[], now: number): Map<number, DeclaredFeed> {
  const rows = store.subscriptions.all()
  // Where a stopped subscription shares its route with a running one, the running one wins.
  const byRoute = new Map(
    rows.toSorted((a, b) => Number(!a.stoppedAt) - Number(!b.stoppedAt)).map((row) => [routeKey(row.route), row]),
  )
  const declaredRoutes = new Set(feeds.map(routeKey))
  const undeclared = rows.filter((row) => row.origin === 'file' && !declaredRoutes.has(routeKey(row.route)))
  const byName = new Map(undeclared.filter((row) => row.stoppedBy !== 'file').map((row) => [row.route.name, row]))

  const declared = new Map<number, DeclaredFeed>()
  for (const feed of feeds) {
    const route = { url: feed.url, name: feed.name, chat: feed.chat, topic: feed.topic }
    // A named feed whose address or chat was edited is still the same subscription.
    const row = byRoute.get(routeKey(route)) ?? (feed.name === null ? undefined : byName.get(feed.name))
    declared.set(row ? redeclare(store, row, route, now) : createSubscription(store, route, 'file', now).id, feed)
  }
  for (const row of undeclared) {
    if (declared.has(row.id) || row.stoppedBy === 'file') continue
    store.subscriptions.update(row.id, { stoppedAt: row.stoppedAt ?? now, stoppedBy: 'file' })
  }
  return declared
}

function redeclare(store: Store, row: SubscriptionRow, route: Route, now: number): number {
  const edited = routeKey(row.route) !== routeKey(route) || row.route.name !== route.name
  if (edited || row.origin !== 'file') relocate(store, row, { route, origin: 'file' }, now)
  if (row.stoppedBy === 'file') {
    const missedLittle = row.phase !== 'new' && now - (row.stoppedAt ?? 0) < SHORT_STOP
    store.subscriptions.update(row.id, { stoppedAt: null, stoppedBy: null, phase: missedLittle ? 'resuming' : 'new' })
  }
  return row.id
}

export function createSubscription(store: Store, route: Route, origin: SubscriptionRow['origin'], now: number) {
  const feedId = store.feeds.ensure(route.url)
  return store.subscriptions.insert({ feedId, origin, route, createdAt: now })
}

/** Subscribes from the chat or an import. A stopped subscription comes back with its history and overrides. */
export function addSubscription(
  store: Store,
  route: Route,
  origin: 'chat' | 'import',
  now: number,
): { row: SubscriptionRow; added: boolean } {
  const same = store.subscriptions
    .ofUrl(route.url)
    .filter((row) => routeKey(applyOverrides(row.route, row.overrides).route) === routeKey(route))
  const running = same.find((row) => row.stoppedAt === null)
  if (running) return { row: running, added: false }
  const [stopped] = same
  if (!stopped) return { row: createSubscription(store, route, origin, now), added: true }
  const stillDeclared = stopped.origin === 'file' && stopped.stoppedBy === 'admin'
  const revival = { stoppedAt: null, stoppedBy: null, phase: 'new', paused: false } as const
  const row = store.subscriptions.update(stopped.id, { ...revival, origin: stillDeclared ? 'file' : origin })
  return { row, added: true }
}
