import { hash } from 'node:crypto'
import type { SubscriptionOptions } from '../config/options.js'
import type { IdentityMode } from '../domain/identity.js'
import type { Scrape } from '../feed/item.js'
import type { Subscription } from './subscription.js'

/** How to fetch and read a feed. Subscriptions share a fetch only if all of this is the same for them. */
export interface FetchOptions {
  trusted: boolean
  headers?: Record<string, string>
  userAgent?: string
  proxy?: string
  scrape?: Scrape
  identity: IdentityMode
}

type Fetcher = Pick<Subscription, 'trusted' | 'options'>

export function fetchOptionsOf({ trusted, options }: Fetcher): FetchOptions {
  const { headers, user_agent: userAgent, proxy, scrape, identity } = options
  return { trusted, headers, userAgent, proxy, scrape, identity }
}

/** Most subscriptions share one options object, so that a start with many feeds hashes little. */
const hashes = new WeakMap<SubscriptionOptions, string>()

/** Equal for subscriptions with the same fetch options. It is stored, so it is a hash: headers hold secrets. */
export function fetchKeyOf({ trusted, options }: Fetcher): string {
  let optionsHash = hashes.get(options)
  if (optionsHash === undefined) {
    const { headers = {}, user_agent, proxy, scrape, identity } = options
    const selectors = typeof scrape === 'object' ? sortedEntries(scrape) : scrape
    const values = [sortedEntries(headers), user_agent, proxy, selectors, identity]
    optionsHash = hash('sha256', JSON.stringify(values), 'base64url').slice(0, 22)
    hashes.set(options, optionsHash)
  }
  return `${trusted ? 'trusted' : 'guarded'} ${optionsHash}`
}

function sortedEntries(table: Record<string, string | undefined>): string[] {
  return Object.entries(table)
    .flatMap(([name, value]) => (value === undefined ? [] : `${name.toLowerCase()}: ${value}`))
    .sort()
}
