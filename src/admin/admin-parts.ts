import type { Config } from '../config/load.js'
import type { Clock } from '../domain/clock.js'
import type { ReaderPool } from '../feed/read/reader-pool.js'
import type { HttpClient } from '../http/client.js'
import type { Models } from '../learning/models.js'
import type { Log } from '../log.js'
import type { Poller } from '../poll/poller.js'
import type { Outbox } from '../publish/outbox.js'
import type { Alerts } from '../store/alert-recorder.js'
import type { Chats } from '../store/known-chats.js'
import type { Store } from '../store/store.js'
import type { Subscriptions } from '../subscription/registry.js'

/** What the admin bot is built from. `config` and `http` are functions, since a reload replaces them. */
export interface AdminParts {
  config: () => Config
  http: () => HttpClient
  reader: ReaderPool
  store: Store
  alerts: Alerts
  chats: Chats
  models: Models
  subscriptions: Subscriptions
  poller: Poller
  outbox: Outbox
  clock: Clock
  log: Log
}
