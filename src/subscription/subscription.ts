import { type OptionOverrides, resolveOptions, type SubscriptionOptions } from '../config/options.js'
import type { Phase, Route } from '../domain/route.js'

/** A running subscription, with the file's options and the chat's overrides applied. */
export interface Subscription extends Route {
  id: number
  feedId: number
  origin: 'file' | 'chat' | 'import'
  /** Its address came from the file or the command line, so it may be private. */
  trusted: boolean
  phase: Phase
  paused: boolean
  /** What `/set` changed: options, and parts of the route. */
  overrides: OptionOverrides
  options: SubscriptionOptions
}

export type SubscriptionSettings = Pick<Subscription, keyof Route | 'trusted' | 'options'>

/**
 * The route, trust and options of a stored subscription. `inherited` are the defaults and its config entry's options.
 * Overrides that this version no longer accepts are left out, and passed to `onInvalid`.
 */
export function settingsOf(
  stored: Pick<Subscription, 'origin' | 'overrides'> & { route: Route },
  inherited: OptionOverrides[],
  { trial = {}, onInvalid }: { trial?: OptionOverrides; onInvalid?: (error: unknown) => void },
): SubscriptionSettings {
  const { route, options } = applyOverrides(stored.route, stored.overrides)
  const trusted = stored.origin !== 'chat' && route.url === stored.route.url
  try {
    return { ...route, trusted, options: resolveOptions(...inherited, options, trial) }
  } catch (error) {
    onInvalid?.(error)
    return { ...route, trusted, options: resolveOptions(...inherited, trial) }
  }
}

/** Splits the overrides into the route that results and the remaining options. */
export function applyOverrides(route: Route, overrides: OptionOverrides): { route: Route; options: OptionOverrides } {
  const { url = route.url, name = route.name, chat = route.chat, topic = route.topic, ...options } = overrides
  return { route: { url, name, chat, topic } as Route, options }
}
