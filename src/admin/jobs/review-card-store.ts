import type { Post } from '../../store/posts.js'
import type { Store } from '../../store/store.js'
import type { Subscriptions } from '../../subscription/registry.js'
import type { Subscription } from '../../subscription/subscription.js'

/** A message in the admin chat that asks for approval. `fingerprint` is the version of the post that it shows. */
export interface ReviewCard {
  post: number
  chatId: number
  messageId: number
  fingerprint: string
}

/** Records which review cards are in the admin chat, and finds the cards that are missing or out of date. */
export class ReviewCardStore {
  constructor(
    private readonly store: Pick<Store, 'posts' | 'items' | 'reports' | 'settings' | 'transaction'>,
    private readonly subscriptions: Pick<Subscriptions, 'get'>,
  ) {}

  /** A card that is out of date or, if there is none, the oldest post in review without a card. */
  next(): { kind: 'outdated'; card: ReviewCard } | { kind: 'missing'; post: number } | undefined {
    const waiting = new Map(this.store.reports.inReview().map((each) => [each.post, each]))
    const card = this.#all().find(({ post, messageId, fingerprint }) => {
      const now = waiting.get(post)
      return now?.messageId !== messageId || this.#versionOf(post, now.fingerprint) !== fingerprint
    })
    if (card) return { kind: 'outdated', card }
    for (const { post, messageId } of waiting.values()) {
      if (messageId === null && this.#subscriptionOf(post)) return { kind: 'missing', post }
    }
    return undefined
  }

  /** The fingerprint that a card would have if it were drawn now. */
  fingerprintOf(post: Post): string {
    return this.#versionOf(post.id, this.store.items.get(post.itemId).fingerprint)
  }

  /** Whether the post still waits for approval on this card. */
  isOpen(card: ReviewCard, post: Post): boolean {
    return post.state === 'review' && post.reviewMessageId === card.messageId
  }

  add(card: ReviewCard): void {
    this.store.transaction(() => {
      this.store.posts.amend(card.post, { reviewMessageId: card.messageId })
      this.store.settings.set('reviewCards', [...this.#all(), card])
    })
  }

  update(card: ReviewCard): void {
    this.store.settings.set('reviewCards', [...this.#allExcept(card), card])
  }

  remove(card: ReviewCard): void {
    this.store.settings.set('reviewCards', this.#allExcept(card))
  }

  /** A card shows one version of the item, and the chat and topic that it would go to. */
  #versionOf(postId: number, itemFingerprint: string): string {
    const subscription = this.#subscriptionOf(postId)
    return `${itemFingerprint} ${subscription?.chat} ${subscription?.topic}`
  }

  #subscriptionOf(postId: number): Subscription | undefined {
    return this.subscriptions.get(this.store.posts.get(postId)?.subscriptionId ?? 0)
  }

  #all(): ReviewCard[] {
    return this.store.settings.get('reviewCards') ?? []
  }

  #allExcept(card: ReviewCard): ReviewCard[] {
    return this.#all().filter(({ post, messageId }) => post !== card.post || messageId !== card.messageId)
  }
}
