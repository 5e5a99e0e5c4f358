import type { Config, DeclaredFeed } from '../config/load.js'
import { type Route, routeKey } from '../domain/route.js'
import type { Store } from '../store/store.js'
import type { SubscriptionRow } from '../store/subscriptions.js'
import { relocate } from './relocate.js'
import { applyOverrides } from './subscription.js'

/** A subscription that was stopped for less than this gets the items it missed. After longer they are backlog. */
const SHORT_STOP = 86_400_000

/** Among subscriptions that share a route, an entry goes to a running one, and then to the one that it had before. */
const claimOf = ({ stoppedAt, origin }: SubscriptionRow) => 2 * Number(!stoppedAt) + Number(origin === 'file')

/**
 * Makes the database agree with the feeds that the config declares. Returns those feeds by subscription id.
 * Routes that flags chose for one run are no edits of the config, and take over no other subscription's queue.
 */
export function declareFeeds(
  store: Store,
  { feeds, routedByFlags }: Pick<Config, 'feeds' | 'routedByFlags'>,
  now: number,
): Map<number, DeclaredFeed> {
  const rows = store.subscriptions.all()
  const byRoute = new Map(rows.toSorted((a, b) => claimOf(a) - claimOf(b)).map((row) => [routeKey(row.route), row]))
  const declaredRoutes = new Set(feeds.map(routeKey))
  const undeclared = rows.filter((row) => row.origin === 'file' && !declaredRoutes.has(routeKey(row.route)))
  const editable = routedByFlags ? [] : undeclared.filter((row) => row.stoppedBy !== 'file')
  const byName = new Map(editable.map((row) => [row.route.name, row]))
  const names = new Set(feeds.map(({ name }) => name))
  const unnamed = editable.filter(({ route: { name } }) => name === null || !names.has(name))
  const byUrl = new Map(unnamed.map((row) => [row.route.url, row]))
  const lastPolledAt = store.feeds.lastPolledAt()

  const declared = new Map<number, DeclaredFeed>()
  for (const feed of feeds) {
    const route = { url: feed.url, name: feed.name, chat: feed.chat, topic: feed.topic }
    // An entry that keeps its name or its address through an edit is still the same subscription.
    const candidates = [byRoute.get(routeKey(route)), feed.name !== null && byName.get(feed.name), byUrl.get(feed.url)]
    const row = candidates.find((candidate) => candidate && !declared.has(candidate.id))
    if (row) redeclare(store, row, route, { now, lastPolledAt })
    declared.set((row || createSubscription(store, route, 'file', now)).id, feed)
  }
  for (const row of undeclared) {
    if (declared.has(row.id) || row.stoppedBy === 'file') continue
    store.subscriptions.update(row.id, { stoppedAt: row.stoppedAt ?? now, stoppedBy: 'file' })
  }
  return declared
}

function redeclare(store: Store, row: SubscriptionRow, route: Route, times: { now: number; lastPolledAt: number }) {
  const { now, lastPolledAt } = times
  const edited = routeKey(row.route) !== routeKey(route) || row.route.name !== route.name
  if (edited || row.origin !== 'file') relocate(store, row, { route, origin: 'file' }, now)
  if (row.stoppedBy !== 'file') return
  // Time in which the service did not run at all is downtime, which makes nothing backlog.
  const stoppedAt = row.stoppedAt ?? 0
  const stoppedFor = (lastPolledAt >= stoppedAt ? lastPolledAt : now) - stoppedAt
  const phase = stoppedFor >= SHORT_STOP ? 'new' : row.phase === 'live' ? 'resuming' : row.phase
  store.subscriptions.update(row.id, { stoppedAt: null, stoppedBy: null, phase })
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
