import { textForModel } from '../../filter/judge.js'
import type { Example, Label } from '../../filter/model/metrics.js'
import type { AutoModel } from '../../learning/auto-models.js'
import type { ChatScope } from './scope.js'
import type { ViewServices } from './services.js'

type Services = Pick<ViewServices, 'store' | 'subscriptions' | 'chats' | 'learner' | 'models'>

/** The labels that admins gave to posts, and the models trained on them. */
export class LabelsView {
  readonly #services: Services
  readonly #scope: ChatScope

  constructor(services: Services, scope: ChatScope) {
    this.#services = services
    this.#scope = scope
  }

  /** The chats that have labels or subscriptions, each under its present id. */
  chats(): string[] {
    const { store, subscriptions, chats } = this.#services
    const names = [...store.labels.chats(), ...subscriptions.all().map(({ chat }) => chat)]
    return [...new Set(names.map((name) => chats.canonical(name)))].filter((chat) => this.#scope.includes(chat))
  }

  ofPost(postId: number): Label | undefined {
    const post = this.#textOf(postId)
    return post && this.#services.learner.labelOf(post.chat, post.text)
  }

  labelPost(postId: number, label: Label): void {
    const post = this.#textOf(postId)
    if (post) this.#services.learner.label(post.chat, { text: post.text, label })
  }

  examples(chat: string): Example[] {
    return this.#scope.includes(chat) ? this.#services.learner.examples(chat) : []
  }

  tally(chat: string): { wanted: number; unwanted: number } {
    return this.#scope.includes(chat) ? this.#services.learner.tally(chat) : { wanted: 0, unwanted: 0 }
  }

  model(chat: string): AutoModel | undefined {
    return this.#scope.includes(chat) ? this.#services.models.auto.of(chat) : undefined
  }

  #textOf(postId: number): { chat: string; text: string } | undefined {
    const { posts, items } = this.#services.store
    const post = this.#scope.visible(posts.get(postId))
    return post && { chat: post.chat, text: textForModel(items.whole(items.get(post.itemId))) }
  }
}
