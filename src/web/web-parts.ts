import type { Clock } from '../domain/clock.js'
import type { Log } from '../log.js'
import type { Poller } from '../poll/poller.js'
import type { Outbox } from '../publish/outbox.js'
import type { Chats } from '../store/known-chats.js'
import type { Store } from '../store/store.js'
import type { Subscriptions } from '../subscription/registry.js'

/** What the HTTP server reads of the running service. */
export interface WebParts {
  store: Store
  subscriptions: Subscriptions
  chats: Chats
  poller: Poller
  outbox: Outbox
  clock: Clock
  log: Log
}

export interface Progress {
  /** Why the service counts as stuck, or null. */
  problem(): string | null
}
