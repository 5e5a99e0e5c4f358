import { type OptionOverrides, resolveOptions, type SubscriptionOptions } from '../config/options.js'
import type { Route } from '../domain/route.js'
import { applyOverrides } from './subscription.js'

export const isSameOrigin = (a: string, b: string): boolean => URL.parse(a)?.origin === URL.parse(b)?.origin

export const hasHeaders = ({ headers = {} }: SubscriptionOptions): boolean => Object.keys(headers).length > 0

/**
 * A subscription's overrides after one is set, or reset by undefined. `inherited` are the options from the config.
 *
 * Headers can hold a login, so they stay with the origin that they were given for: those from the chat with the address
 * of that time, and inherited ones with the address that the subscription was declared or added with.
 */
export function changeOverride(
  stored: { route: Route; overrides: OptionOverrides },
  inherited: OptionOverrides[],
  key: string,
  value: unknown,
): OptionOverrides {
  const { [key]: _replaced, ...others } = stored.overrides
  const changed = value === undefined ? others : { ...others, [key]: value }
  const urlUnder = (overrides: OptionOverrides) => applyOverrides(stored.route, overrides).route.url
  const resetsHeaders = key === 'headers' && value === undefined
  if (!resetsHeaders && isSameOrigin(urlUnder(changed), urlUnder(stored.overrides))) return changed

  const { headers: _dropped, ...rest } = changed
  const isElsewhere = !isSameOrigin(urlUnder(changed), stored.route.url)
  return isElsewhere && hasHeaders(resolveOptions(...inherited)) ? { ...rest, headers: {} } : rest
}
