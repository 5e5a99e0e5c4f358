import type { OptionOverrides, SubscriptionOptions } from '../config/options.js'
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

export function isTrusted({
  origin,
  route,
  overrides,
}: Pick<Subscription, 'origin' | 'overrides'> & { route: Route }): boolean {
  return origin !== 'chat' && (overrides.url ?? route.url) === route.url
}

/** Parts the overrides into the route that results and the remaining options. */
export function applyOverrides(route: Route, overrides: OptionOverrides): { route: Route; options: OptionOverrides } {
  const { url = route.url, name = route.name, chat = route.chat, topic = route.topic, ...options } = overrides
  return { route: { url, name, chat, topic } as Route, options }
}
