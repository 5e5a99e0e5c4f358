import { randomBytes } from 'node:crypto'
import type { Destination } from './chats.js'
import type { ChatScope } from './scope.js'
import type { ViewServices } from './services.js'

type Services = Pick<ViewServices, 'store'>

const OFFERS_KEPT = 50

/** The addresses behind "Subscribe" buttons. They are stored because they do not fit in a button's data. */
export class OffersView {
  readonly #services: Services
  readonly #scope: ChatScope

  constructor(services: Services, scope: ChatScope) {
    this.#services = services
    this.#scope = scope
  }

  get(id: string): (Destination & { urls: string[] }) | undefined {
    return this.#scope.visible(this.#all().find((offer) => offer.id === id))
  }

  /** Returns the id for the button. The oldest offers of the chats in scope make room for it. */
  save(urls: string[], destination: Destination): string {
    this.#scope.require(destination.chat)
    const id = randomBytes(6).toString('hex')
    const offers = [...this.#all(), { id, urls, ...destination }]
    const expired = this.#scope.filter(offers).slice(0, -OFFERS_KEPT)
    const kept = offers.filter((offer) => !expired.includes(offer))
    this.#services.store.settings.set('offers', kept)
    return id
  }

  #all() {
    return this.#services.store.settings.get('offers') ?? []
  }
}
