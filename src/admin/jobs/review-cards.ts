import type { Message } from '../../domain/message.js'
import { previewItem } from '../../prepare/preview.js'
import type { PostReport } from '../../store/views/reports.js'
import { type ReplyTarget, TelegramRequestError, textsOf } from '../bot-client.js'
import type { Desk } from '../context.js'
import { Html, lines, paragraphs } from '../html.js'
import { decisionButtons, postCard, reasonText, routeOf } from '../screens/post-card.js'
import type { Screen } from '../screens/screen.js'

/** Keeps a card in the admin chat for each post that waits for approval. All it knows is in the database. */
export class ReviewCards {
  /** The messages of the post in hand that are out already, so that a 429 halfway does not repeat them. */
  #previews = { post: 0, sent: 0 }

  constructor(private readonly desk: Desk) {}

  /** The next thing to do in the admin chat, if there is any. */
  next(): ((target: ReplyTarget) => Promise<void>) | undefined {
    const { store, subscriptions } = this.desk
    const waiting = new Map(store.reports.inReview().map((each) => [each.post, each]))
    const outdated = this.#cards().find(({ post, messageId, fingerprint }) => {
      const now = waiting.get(post)
      return now?.messageId !== messageId || this.#versionOf(post, now.fingerprint) !== fingerprint
    })
    if (outdated) return () => this.#revise(outdated)
    for (const { post: id, messageId } of waiting.values()) {
      const post = messageId === null && store.reports.post(id)
      if (post && subscriptions.get(post.subscriptionId)) return (target) => this.#send(post, target)
    }
    return undefined
  }

  async #send(post: PostReport, target: ReplyTarget): Promise<void> {
    const { store, client } = this.desk
    const fingerprint = this.#versionOf(post.id, store.items.get(post.itemId).fingerprint)
    const { card, previews, linkPreview } = await this.#draw(post)
    if (this.#previews.post !== post.id) this.#previews = { post: post.id, sent: 0 }
    for (const preview of previews.slice(this.#previews.sent)) {
      await client.sendPreview(target, preview, linkPreview).catch(ignoreRefused)
      this.#previews.sent++
    }
    // A post that Telegram will not show must not hold up the cards behind it.
    const messageId =
      (await client.send(target, card).catch(ignoreRefused)) ??
      (await client.send(target, { text: routeOf(this.desk, post), buttons: card.buttons }))
    this.#previews = { post: 0, sent: 0 }
    store.transaction(() => {
      store.posts.amend(post.id, { reviewMessageId: messageId })
      store.settings.set('reviewCards', [
        ...this.#cards(),
        { post: post.id, chatId: target.chatId, messageId, fingerprint },
      ])
    })
  }

  /** The post was decided, withdrawn, corrected or given another chat since its card was drawn. */
  async #revise(card: { post: number; chatId: number; messageId: number }): Promise<void> {
    const { store, client, words } = this.desk
    const post = store.reports.post(card.post)
    const isOpen = post?.state === 'review' && post.reviewMessageId === card.messageId
    const fingerprint = isOpen && this.#versionOf(post.id, store.items.get(post.itemId).fingerprint)
    const kept = fingerprint ? [{ ...card, fingerprint }] : []
    if (post) {
      const replaced = post.state === 'review' && { text: words.cardReplaced }
      const screen = isOpen ? (await this.#draw(post)).card : replaced || postCard(this.desk, post, 'card')
      await client.edit(card.chatId, card.messageId, screen).catch((error) => {
        if (!(error instanceof TelegramRequestError && ['no-rights', 'migrated'].includes(error.failure.kind)))
          throw error
      })
    }
    const others = this.#cards().filter(({ post, messageId }) => post !== card.post || messageId !== card.messageId)
    store.settings.set('reviewCards', [...others, ...kept])
  }

  /** A post of one text stands in the card itself. Any other goes before the card as it is. */
  async #draw(post: PostReport): Promise<{ card: Screen; previews: Message[]; linkPreview: boolean }> {
    const { desk } = this
    const { store, subscriptions, pages, config, log, words } = desk
    const subscription = subscriptions.get(post.subscriptionId)
    const plain = postCard(desk, post, 'card')
    if (!subscription) return { card: plain, previews: [], linkPreview: false }
    const item = store.items.whole(store.items.get(post.itemId))
    const tools = { pages, model: null, language: config().telegram.language, log }
    const { messages } = await previewItem(item, store.feeds.about(subscription.url), subscription, tools)
    const linkPreview = subscription.options.link_preview
    const [only, second] = messages
    if (only && !second && only.media.length === 0) {
      const why = post.reason.code !== 'needs-review' && reasonText(desk, post.reason)
      const text = paragraphs(lines(words.forReview(routeOf(desk, post)), why), new Html(only.html))
      const card = { text, buttons: [decisionButtons(desk, post, 'card')], linkPreview }
      if (textsOf(card).length === 1) return { card, previews: [], linkPreview }
    }
    return { card: plain, previews: messages, linkPreview }
  }

  /** What a card stands for: a version of the item, and where it would go. */
  #versionOf(postId: number, fingerprint: string): string {
    const { store, subscriptions } = this.desk
    const subscription = subscriptions.get(store.posts.get(postId)?.subscriptionId ?? 0)
    return `${fingerprint} ${subscription?.chat} ${subscription?.topic}`
  }

  #cards() {
    return this.desk.store.settings.get('reviewCards') ?? []
  }
}

function ignoreRefused(error: unknown): undefined {
  if (!(error instanceof TelegramRequestError) || error.failure.kind !== 'refused') throw error
  return undefined
}
