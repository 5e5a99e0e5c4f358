import type { Message } from '../../domain/message.js'
import { type BotClient, type ReplyTarget, TelegramRequestError, textsOf } from '../bot-client.js'
import { Html, lines, paragraphs } from '../html.js'
import { postCard, reasonText, routeOf } from '../screens/post-card.js'
import type { Screen } from '../screens/screen.js'
import type { ScreenContext } from '../screens/screen-context.js'
import type { PostReport } from '../view/posts.js'
import type { AdminChatTask } from './admin-chat.js'
import type { ReviewCard, ReviewCardStore } from './review-card-store.js'

/** Keeps a card in the admin chat for each post that waits for approval. The cards survive a restart. */
export class ReviewCards {
  /** How many preview messages of the current post were sent, so that a 429 halfway does not repeat them. */
  #previews = { post: 0, sent: 0 }

  constructor(
    private readonly ctx: ScreenContext,
    private readonly client: Pick<BotClient, 'send' | 'sendPreview' | 'edit'>,
    private readonly cards: ReviewCardStore,
  ) {}

  /** The next card to edit or send, if any. */
  next(): AdminChatTask | undefined {
    const due = this.cards.next()
    if (due?.kind === 'outdated') return () => this.#revise(due.card)
    const post = due && this.ctx.view.posts.get(due.post)
    return post && ((target) => this.#send(post, target))
  }

  async #send(post: PostReport, target: ReplyTarget): Promise<void> {
    const { client, cards } = this
    const fingerprint = cards.fingerprintOf(post)
    const { card, previews, linkPreview } = await this.#draw(post)
    if (this.#previews.post !== post.id) this.#previews = { post: post.id, sent: 0 }
    for (const preview of previews.slice(this.#previews.sent)) {
      await client.sendPreview(target, preview, linkPreview).catch(ignoreRefused)
      this.#previews.sent++
    }
    // If Telegram refuses the card, a bare one is sent, so that later cards are not held up.
    const messageId =
      (await client.send(target, card).catch(ignoreRefused)) ??
      (await client.send(target, { text: routeOf(this.ctx, post), buttons: card.buttons }))
    this.#previews = { post: 0, sent: 0 }
    cards.add({ post: post.id, chatId: target.chatId, messageId, fingerprint })
  }

  /** Edits a card whose post was decided, withdrawn, corrected or given another chat since it was drawn. */
  async #revise(card: ReviewCard): Promise<void> {
    const { ctx, client, cards } = this
    const post = ctx.view.posts.get(card.post)
    if (!post) return cards.remove(card)
    const isOpen = cards.isOpen(card, post)
    const revised = isOpen && { ...card, fingerprint: cards.fingerprintOf(post) }
    const replaced = post.state === 'review' && { text: ctx.words.cardReplaced }
    const screen = isOpen ? (await this.#draw(post)).card : replaced || postCard(ctx, post, 'card')
    await client.edit(card.chatId, card.messageId, screen).catch((error) => {
      if (!(error instanceof TelegramRequestError && ['no-rights', 'migrated'].includes(error.failure.kind)))
        throw error
    })
    if (revised) cards.update(revised)
    else cards.remove(card)
  }

  /** A post of one text message is shown inside its card. Any other post is sent as a preview before the card. */
  async #draw(post: PostReport): Promise<{ card: Screen; previews: Message[]; linkPreview: boolean }> {
    const { ctx } = this
    const { view, words } = ctx
    const plain = postCard(ctx, post, 'card')
    const { messages = [], linkPreview = false } = (await view.previews.ofPost(post.id)) ?? {}
    const [only, second] = messages
    if (only && !second && only.media.length === 0) {
      const reason = post.reason.code !== 'needs-review' && reasonText(words, post.reason)
      const text = paragraphs(lines(words.forReview(routeOf(ctx, post)), reason), new Html(only.html))
      const card = { text, buttons: plain.buttons, linkPreview }
      if (textsOf(card).length === 1) return { card, previews: [], linkPreview }
    }
    return { card: plain, previews: messages, linkPreview }
  }
}

function ignoreRefused(error: unknown): undefined {
  if (!(error instanceof TelegramRequestError) || error.failure.kind !== 'refused') throw error
  return undefined
}
