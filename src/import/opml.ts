import { parseChat } from '../config/chat.js'
import type { Config } from '../config/load.js'
import { routeKey } from '../domain/route.js'
import { UsageError } from '../errors.js'
import type { Store } from '../store/store.js'
import { addSubscription } from '../subscription/declare.js'
import { plannedSubscriptions } from '../subscription/planned.js'
import { displayUrl } from '../text/links.js'

export const isWebAddress = (url: string): boolean => /^https?:$/.test(URL.parse(url)?.protocol ?? '')

/** Subscribes a chat to these feeds, and returns what to tell the user. A running service notices by itself. */
export function importFeeds(
  feeds: { url: string; title: string | null }[],
  chatFlag: string | undefined,
  store: Store,
  config: Config,
): string {
  const chat = chatFlag === undefined ? config.defaultChat : parseChat(chatFlag)
  if (chat === null) throw new UsageError('Say which channel takes these feeds: pass --chat, or set defaults.chat.')
  const topic = chat === config.defaultChat ? config.defaultTopic : null
  const usable = feeds.filter(({ url }) => isWebAddress(url))
  const taken = new Set(plannedSubscriptions(store, config).map(routeKey))
  let added = 0
  store.transaction(() => {
    for (const { url, title } of usable) {
      const route = { url, name: null, chat, topic }
      if (taken.has(routeKey(route))) continue
      const result = addSubscription(store, route, 'import', Date.now())
      if (result.added) added++
      if (title) store.feeds.nameIfUntitled(result.row.feedId, title)
    }
  })
  const refused = feeds.filter(({ url }) => !isWebAddress(url))
  return [
    `Feeds added to ${chat}: ${added}. Already there: ${usable.length - added}.`,
    ...refused.map(({ url }) => `Left out, since it is not a web address: ${displayUrl(url)}`),
  ].join('\n')
}
