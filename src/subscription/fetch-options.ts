import type { SubscriptionOptions } from '../config/options.js'
import type { IdentityMode } from '../domain/identity.js'
import type { Scrape } from '../feed/item.js'

import type { Subscription } from './subscription.js'

/** How to fetch and read a feed. It is fetched once, so its subscriptions' options are merged. */
export interface FetchOptions {
  trusted: boolean
  headers?: Record<string, string>
  userAgent?: string
  proxy?: string
  scrape?: Scrape
  identity: IdentityMode
}

/** The oldest subscription that sets an option decides it. */
export function fetchOptionsOf(subscriptions: Pick<Subscription, 'trusted' | 'options'>[]): FetchOptions {
  const first = <Key extends keyof SubscriptionOptions>(key: Key) =>
    subscriptions.find(({ options }) => options[key] !== undefined)?.options[key]
  return {
    trusted: subscriptions.some(({ trusted }) => trusted),
    headers: first('headers'),
    userAgent: first('user_agent'),
    proxy: first('proxy'),
    scrape: first('scrape'),
    identity: subscriptions.find(({ options }) => options.identity !== 'auto')?.options.identity ?? 'auto',
  }
}
