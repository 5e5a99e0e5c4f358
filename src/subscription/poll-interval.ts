import { DEFAULT_POLL_EVERY } from '../config/options.js'
import type { Subscription } from './subscription.js'

/** The most that Cache-Control or ttl may stretch the default interval to. */
const LONGEST_STRETCH = 3_600_000

/** How often a feed's subscriptions want it polled. */
export interface PollFrequency {
  /** The shortest `poll_every` that a user set. */
  chosen: number | undefined
  /** Whether any subscription left it at the default. */
  byDefault: boolean
}

/** `hint` is how long the server asks readers to wait. It stretches the default, and never a user's choice. */
export function pollInterval({ chosen = Infinity, byDefault }: PollFrequency, hint = 0): number {
  const stretched = Math.min(Math.max(DEFAULT_POLL_EVERY, hint), LONGEST_STRETCH)
  return byDefault ? Math.min(chosen, stretched) : chosen
}

export function pollFrequencyOf(subscriptions: Subscription[]): PollFrequency {
  const chosen = subscriptions.flatMap(({ options }) => options.poll_every ?? [])
  return {
    chosen: chosen.length > 0 ? Math.min(...chosen) : undefined,
    byDefault: chosen.length < subscriptions.length || chosen.length === 0,
  }
}
