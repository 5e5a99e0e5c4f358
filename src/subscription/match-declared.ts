import type { Config, DeclaredFeed } from '../config/load.js'
import { routeKey } from '../domain/route.js'
import type { SubscriptionRow } from '../store/subscriptions.js'

export type Declarations = Pick<Config, 'feeds' | 'routedByFlags'>

/** Of several subscriptions with an entry's route, a running one is preferred, and then one that came from the file. */
const rankOf = ({ stoppedAt, origin }: SubscriptionRow) => 2 * Number(!stoppedAt) + Number(origin === 'file')

/**
 * Finds the stored subscription of each config entry: by its route or, after an edit, by its name or its address.
 * Routes that flags chose for one run are no edits, so they match by route alone and take over no other's queue.
 */
export function matchDeclared(
  rows: SubscriptionRow[],
  { feeds, routedByFlags }: Declarations,
): { feed: DeclaredFeed; row: SubscriptionRow | undefined }[] {
  const byRoute = new Map(rows.toSorted((a, b) => rankOf(a) - rankOf(b)).map((row) => [routeKey(row.route), row]))
  const declaredRoutes = new Set(feeds.map(routeKey))
  const mayBeEdited = ({ origin, stoppedBy, route }: SubscriptionRow) =>
    origin === 'file' && stoppedBy !== 'file' && !declaredRoutes.has(routeKey(route))
  const editable = routedByFlags ? [] : rows.filter(mayBeEdited)
  const byName = new Map(editable.map((row) => [row.route.name, row]))
  const names = new Set(feeds.map(({ name }) => name))
  const unnamed = editable.filter(({ route: { name } }) => name === null || !names.has(name))
  const byUrl = new Map(unnamed.map((row) => [row.route.url, row]))

  const taken = new Set<SubscriptionRow | undefined>([undefined])
  return feeds.map((feed) => {
    const candidates = [
      byRoute.get(routeKey(feed)),
      feed.name === null ? undefined : byName.get(feed.name),
      byUrl.get(feed.url),
    ]
    const row = candidates.find((candidate) => !taken.has(candidate))
    taken.add(row)
    return { feed, row }
  })
}
