import type { Clock } from '../../domain/clock.js'
import { isDelivered, type Part, simplerForm, type UnconfirmedSend } from '../../domain/delivery.js'
import { mayMove } from '../../domain/post.js'
import { describeReason, type Reason } from '../../domain/reason.js'
import type { Log } from '../../log.js'
import { visibleText } from '../../render/rich-text/telegram-html.js'
import type { Alerts } from '../../store/alert-recorder.js'
import type { Delivery } from '../../store/deliveries.js'
import type { Chats } from '../../store/known-chats.js'
import type { Move, Post } from '../../store/posts.js'
import type { Store } from '../../store/store.js'
import type { Failure } from '../../telegram/transport.js'
import { UnconfirmedSends } from '../recover/unconfirmed-sends.js'
import type { Draft } from './drafter.js'

export interface SendJournalParts {
  store: Store
  chats: Chats
  alerts: Alerts
  clock: Clock
  log: Log
  /** Told of each post that is sent in full. */
  onSent: (post: Post) => void
}

/** A post that keeps meeting 429s or lost replies first makes way for those behind it, and in the end fails. */
const TRIES_IN_TURN = 10
const TRIES_IN_ALL = 24
const MAKE_WAY_FOR = 600_000

export const nextPart = ({ parts }: { parts: Part[] }): Part | undefined => parts.find((part) => !isDelivered(part))

const nextIndex = ({ parts }: Delivery): number => parts.findIndex((part) => !isDelivered(part))

/** How many messages a part makes. */
export const sizeOf = ({ media }: Part): number => Math.max(media.length, 1)

/** Records each request of a delivery: the intent before it leaves, and then what came of it. */
export class SendJournal {
  readonly strays: UnconfirmedSends

  constructor(private readonly parts: SendJournalParts) {
    this.strays = new UnconfirmedSends(parts.store.settings)
  }

  /** On the disk when it returns, so that after any crash the request is known to be doubtful. */
  intend({ readings, subscription, parts, rendering, form }: Draft, chatId: number): Delivery {
    const { store, chats, clock } = this.parts
    return store.durably(() => {
      const posts = readings.map(({ post }) => post)
      const stored = store.deliveries.get(posts[0]?.deliveryId ?? null)
      // Message ids mean something only in their own chat, so a post that changed chat starts over.
      const earlier = stored?.chatId === chatId ? stored : undefined
      const doubt = {
        after: chats.get(String(chatId)).lastMessageId,
        text: visibleText(nextPart({ parts })?.html ?? ''),
      }
      const fields = { chat: subscription.chat, chatId, parts, rendering, form, doubt }
      const delivery = earlier ? { ...earlier, ...fields } : store.deliveries.insert(fields)
      if (earlier) {
        store.deliveries.save(delivery)
        const leftOut = store.posts.ofDelivery(earlier.id).filter(({ id }) => !posts.some((post) => post.id === id))
        for (const { id } of leftOut) store.posts.amend(id, { deliveryId: null })
      }
      for (const post of posts) {
        store.posts.move(post, { state: 'sending', reason: { code: 'sending' }, deliveryId: delivery.id }, clock.now())
        const abandoned = post.deliveryId !== null && store.posts.ofDelivery(post.deliveryId).length === 0
        if (abandoned) store.deliveries.remove(post.deliveryId as number)
      }
      return delivery
    })
  }

  /** The next part is in the chat. Returns whether it was the last. */
  landed(delivery: Delivery, ids: number[], code: 'posted' | 'found'): boolean {
    const { store, chats, clock } = this.parts
    const now = clock.now()
    const next = nextPart(delivery)
    const parts = delivery.parts.map((part) => (part === next ? { ...part, ids } : part))
    const complete = parts.every(isDelivered)
    const chat = String(delivery.chatId)
    store.transaction(() => {
      const settled = { form: 'linked', doubt: null, doubtedAt: null, sentAt: delivery.sentAt ?? now } as const
      store.deliveries.save({ ...delivery, ...settled, parts })
      store.deliveries.addMessages(delivery.id, Number(chat), ids)
      const lastMessageId = Math.max(chats.get(chat).lastMessageId ?? 0, ...ids) || null
      chats.update(chat, { lastMessageId, lastPostAt: now })
      this.strays.landed({ chatId: Number(chat), deliveryId: delivery.id, part: nextIndex(delivery) }, ids, now)
      for (const post of store.posts.ofDelivery(delivery.id)) {
        if (complete) this.#sent(post, delivery, code)
        else store.posts.move(post, { state: 'held', reason: { code: 'partly-sent' }, attempts: 0 }, now)
      }
    })
    return complete
  }

  /** The request was answered with an error, or not at all. */
  failed(delivery: Delivery, failure: Failure): void {
    const { clock } = this.parts
    const { error } = failure
    if (failure.kind === 'doubtful') this.doubted(delivery, error, clock.now())
    else if (failure.kind === 'flood') this.again(delivery, { code: 'send-later', error })
    else if (failure.kind !== 'refused') {
      const code = failure.kind === 'no-rights' || failure.kind === 'no-topic' ? 'chat-paused' : 'send-later'
      this.#settle(delivery, () => ({ state: 'held', reason: { code, error } }))
    } else {
      const part = nextPart(delivery)
      const form = part ? simplerForm(delivery.form, part) : null
      const move: Move = form
        ? { state: 'held', reason: { code: 'simplified', error } }
        : { state: 'failed', reason: { code: 'refused', error } }
      this.#settle({ ...delivery, form: form ?? 'linked' }, () => move)
    }
  }

  doubted(delivery: Delivery, error: string, doubtedAt: number): void {
    this.#settle({ ...delivery, doubtedAt }, () => ({ state: 'unknown', reason: { code: 'doubtful', error } }))
  }

  /** A send that was in flight when the last run ended may have landed. */
  recover(): void {
    const { store } = this.parts
    const interrupted = new Map(store.posts.inState('sending').map((post) => [post.deliveryId, post.changedAt]))
    for (const [id, since] of interrupted) {
      const delivery = store.deliveries.get(id)
      if (delivery) this.doubted(delivery, 'feedgate stopped during the send', since)
    }
  }

  /** A doubtful send was not found, and `on_unknown` decides. With `watch`, it is looked for again later. */
  notFound(
    doubted: Delivery,
    policy: 'resend' | 'ask' | 'skip',
    { searched, watch }: Record<'searched' | 'watch', boolean>,
  ): void {
    const { id: deliveryId, chatId, doubt, doubtedAt: sentAt } = doubted
    const part = nextPart(doubted)
    const delivery = { ...doubted, doubtedAt: null }
    const reason = { code: `doubt-${policy}`, searched } as const
    this.parts.store.transaction(() => {
      // Media without words cannot be told from anyone else's.
      if (watch && doubt?.text && part && chatId !== null && sentAt !== null) {
        this.strays.add({ ...doubt, chatId, deliveryId, part: nextIndex(doubted), size: sizeOf(part), sentAt })
      }
      if (policy === 'resend') this.again(delivery, reason)
      else this.#settle(delivery, () => ({ state: policy === 'ask' ? 'unknown' : 'skipped', reason }))
    })
  }

  /** A stray has turned up under these ids. Makes it its post's message, unless another try has taken its place. */
  adopt(stray: UnconfirmedSend, ids: number[]): boolean {
    const { store, clock } = this.parts
    const delivery = store.deliveries.get(stray.deliveryId)
    const posts = store.posts.ofDelivery(stray.deliveryId)
    const isLastTry = delivery?.chatId === stray.chatId && delivery.doubt?.text === stray.text
    if (!isLastTry || nextIndex(delivery) !== stray.part || posts.length === 0) return false
    store.transaction(() => {
      // Whatever was decided since, it was posted. If its story has gone, `on_removed` applies.
      for (const post of posts.filter(({ state }) => !mayMove(state, 'sent'))) {
        store.posts.move(post, { state: 'held', reason: { code: 'found' } }, clock.now())
      }
      this.landed(delivery, ids, 'found')
    })
    return true
  }

  again(delivery: Delivery, reason: Reason): void {
    // Media that Telegram chokes on may show as a 429 or a time-out, and must not cost the post.
    const part = nextPart(delivery)
    const tries = (this.parts.store.posts.ofDelivery(delivery.id)[0]?.attempts ?? 0) + 1
    const simpler = part?.media.length && tries % TRIES_IN_TURN === 0 ? simplerForm(delivery.form, part) : null
    this.#settle({ ...delivery, form: simpler ?? delivery.form }, (post) => {
      const attempts = post.attempts + 1
      const error = `${attempts} tries, the last: ${describeReason(reason)}`
      if (attempts >= TRIES_IN_ALL) return { state: 'failed', reason: { code: 'gave-up', error }, attempts }
      const publishAt = attempts >= TRIES_IN_TURN ? this.parts.clock.now() + MAKE_WAY_FOR : post.publishAt
      return { state: 'held', reason, attempts, publishAt }
    })
  }

  /** A fault of our own while a post was prepared fails that post alone. */
  broke(postId: number, error: string): void {
    const post = this.parts.store.posts.get(postId)
    if (post?.state === 'held') this.#move(post, { state: 'failed', reason: { code: 'gave-up', error } })
  }

  #settle(delivery: Delivery, moveOf: (post: Post) => Move): void {
    const { store } = this.parts
    store.transaction(() => {
      store.deliveries.save(delivery)
      for (const post of store.posts.ofDelivery(delivery.id)) this.#move(post, moveOf(post))
    })
  }

  #move(post: Post, move: Move): void {
    const { store, alerts, clock, log } = this.parts
    store.posts.move(post, move, clock.now())
    const about = { post: post.id, title: store.items.get(post.itemId).title, chat: post.chat }
    if (move.state === 'failed') {
      const error = 'error' in move.reason ? move.reason.error : ''
      alerts.raise(post.id, { code: 'post-failed', ...about, error })
    } else if (move.reason.code === 'doubt-ask') alerts.raise(post.id, { code: 'post-unknown', ...about })
    else {
      // The backoff has told of trouble with the whole chat.
      const level = move.reason.code === 'send-later' || move.reason.code === 'chat-paused' ? 'debug' : 'warn'
      log[level](about, `${move.state}: ${describeReason(move.reason)}`)
    }
  }

  #sent(post: Post, delivery: Delivery, code: 'posted' | 'found'): void {
    const { store, alerts, clock, log, onSent } = this.parts
    store.posts.move(post, { state: 'sent', reason: { code } }, clock.now())
    alerts.clear(post.id, 'post-failed')
    alerts.clear(post.id, 'post-unknown')
    const { feedId, title, fingerprint, absence } = store.items.get(post.itemId)
    const changedMeanwhile = fingerprint !== delivery.rendering?.sources[post.id]?.fingerprint || absence === 'removed'
    if (changedMeanwhile) store.deliveries.setFollowUp(delivery.id, clock.now())
    log.info({ feed: feedId, chat: post.chat, post: post.id, title }, 'sent')
    onSent(post)
  }
}
