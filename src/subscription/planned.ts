import type { Config } from '../config/load.js'
import { type OptionOverrides, resolveOptions } from '../config/options.js'
import { type Route, routeKey } from '../domain/route.js'
import type { Store } from '../store/store.js'
import type { SubscriptionRow } from '../store/subscriptions.js'
import { applyOverrides, isTrusted, type Subscription } from './subscription.js'

export type Planned = Pick<Subscription, keyof Route | 'trusted' | 'options'>

/** The subscriptions that a service started now would run. For commands, which must not change the database. */
export function plannedSubscriptions(
  store: Store,
  config: Pick<Config, 'feeds' | 'defaults'>,
  trial: OptionOverrides = {},
): Planned[] {
  const rows = new Map(store.subscriptions.all().map((row) => [routeKey(row.route), row]))
  const plan = (row: Pick<SubscriptionRow, 'route' | 'origin' | 'overrides'>, declared: OptionOverrides): Planned => {
    const { route, options } = applyOverrides(row.route, row.overrides)
    return { ...route, trusted: isTrusted(row), options: resolveOptions(config.defaults, declared, options, trial) }
  }
  const fromFile = config.feeds.flatMap(({ options, ...route }) => {
    const row = rows.get(routeKey(route))
    rows.delete(routeKey(route))
    return row?.stoppedBy === 'admin' ? [] : plan({ route, origin: 'file', overrides: row?.overrides ?? {} }, options)
  })
  const added = [...rows.values()].filter(({ origin, stoppedAt }) => origin !== 'file' && stoppedAt === null)
  return [...fromFile, ...added.map((row) => plan(row, {}))]
}
