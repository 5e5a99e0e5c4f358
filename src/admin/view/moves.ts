import { loadSource } from '../../poll/fetch/load-source.js'
import { fetchOptionsOf } from '../../subscription/fetch-options.js'
import type { ChatScope } from './scope.js'
import type { ViewServices } from './services.js'

type Services = Pick<ViewServices, 'subscriptions' | 'http' | 'reader' | 'stopping'>

/** Tries a subscription at another address before it is moved there. */
export class MovesView {
  readonly #services: Services
  readonly #scope: ChatScope

  constructor(services: Services, scope: ChatScope) {
    this.#services = services
    this.#scope = scope
  }

  /** Fetches as the subscription would after the move, so another origin gets no headers. Rejects with a `SourceError`. */
  async tryAddress(id: number, url: string): Promise<void> {
    const { subscriptions, http, reader, stopping } = this.#services
    if (!this.#scope.visible(subscriptions.get(id))) return
    const moved = subscriptions.settingsWith(id, 'url', url)
    await loadSource(url, { ...fetchOptionsOf(moved), http: http(), reader, signal: stopping })
  }
}
