import type { Config } from '../config/load.js'
import type { OptionOverrides } from '../config/options.js'
import { Chats } from '../store/known-chats.js'
import type { Store } from '../store/store.js'
import { type Declarations, matchDeclared } from './match-declared.js'
import { type SubscriptionSettings, settingsOf } from './subscription.js'

/** The subscriptions that a service started now would run. For commands, which must not change the database. */
export function plannedSubscriptions(
  store: Store,
  config: Declarations & Pick<Config, 'defaults'>,
  trial: OptionOverrides = {},
): SubscriptionSettings[] {
  const rows = store.subscriptions.all()
  const matches = matchDeclared(rows, config, new Chats(store.chats))
  const fromFile = matches.flatMap(({ feed: { options, ...route }, row }) => {
    if (row?.stoppedBy === 'admin') return []
    return settingsOf({ route, origin: 'file', overrides: row?.overrides ?? {} }, [config.defaults, options], { trial })
  })
  const declared = new Set(matches.map(({ row }) => row))
  const added = rows.filter((row) => row.origin !== 'file' && row.stoppedAt === null && !declared.has(row))
  return [...fromFile, ...added.map((row) => settingsOf(row, [config.defaults], { trial }))]
}
