import type { Config } from '../config/load.js'
import type { Log } from '../log.js'
import type { Clock } from '../service/clock.js'
import type { Delivery } from '../store/deliveries.js'
import type { Store } from '../store/store.js'
import { type Part, targetOf } from './delivery.js'
import type { Draft } from './drafter.js'
import type { Gate } from './gate.js'
import { type Ledger, nextPart } from './ledger.js'
import { type Finding, Search } from './search.js'
import type { Failure, Reply, Transport } from './transport.js'

export interface CourierParts {
  store: Store
  ledger: Ledger
  transport: Transport
  config: () => Config
  clock: Clock
  log: Log
  stopping: AbortSignal
}

const consecutive = (first: number, { media }: Part) =>
  Array.from({ length: Math.max(media.length, 1) }, (_, offset) => first + offset)

/** Makes one chat's sends, and finds out what became of the doubtful ones. */
export class Courier {
  constructor(
    private readonly chatId: number,
    private readonly gate: Gate,
    private readonly parts: CourierParts,
  ) {}

  /** Sends the draft's next part. */
  async send(draft: Draft): Promise<'sent' | 'partly-sent' | Failure['kind']> {
    const { ledger, transport } = this.parts
    const { subscription } = draft
    const part = nextPart(draft)
    if (!part) throw new Error('the post has no message left to send')
    const delivery = ledger.intend(draft, this.chatId)
    // A later part that was media alone has nothing left once that is given up.
    const hollow = part.html === '' && part.media.length === 0
    const reply: Reply<number[]> = hollow
      ? { kind: 'ok', value: [] }
      : await transport.send(targetOf(this.chatId, subscription), part, draft.uploads)
    if (reply.kind !== 'ok') {
      ledger.failed(delivery, reply)
      this.gate.failed(reply, subscription)
      return reply.kind
    }
    const complete = ledger.landed(delivery, reply.value, 'posted')
    this.gate.succeeded(subscription.topic)
    await this.#removeRepeats(delivery, part, reply.value[0])
    return complete ? 'sent' : 'partly-sent'
  }

  /** Looks for a doubtful send. While Telegram is down nothing is decided, since nothing could be sent either. */
  async settle(delivery: Delivery): Promise<void> {
    const { store, ledger, transport, config, clock, stopping } = this.parts
    const part = nextPart(delivery)
    const search = this.#search(delivery)
    const age = clock.now() - (delivery.doubtedAt ?? 0)
    const finding: Finding = search && delivery.doubt ? await search.find(delivery.doubt, age) : { kind: 'blind' }
    const reply = finding.kind === 'blind' && !stopping.aborted ? await transport.ping() : null
    if (store.deliveries.get(delivery.id)?.doubtedAt === null) return

    if (finding.kind === 'found' && part) {
      ledger.landed(delivery, consecutive(finding.messageId, part), 'found')
      this.gate.succeeded()
      await this.#removeRepeats(delivery, part, finding.messageId)
    } else if (reply && reply.kind !== 'ok') this.gate.failed(reply, { chat: delivery.chat, topic: null })
    else if (!stopping.aborted) ledger.notFound(delivery, config().telegram.on_unknown, finding.kind === 'absent')
  }

  /** A try that was given up on may have landed after all, and then lies just before the resend. */
  async #removeRepeats(delivery: Delivery, part: Part, messageId: number | undefined): Promise<void> {
    const earlier = delivery.doubt?.earlier
    if (!earlier || messageId === undefined || delivery.chatId === null) return
    const repeats = (await this.#search(delivery)?.repeats(earlier, messageId)) ?? []
    if (repeats.length === 0) return
    const ids = repeats.flatMap((id) => consecutive(id, part)).filter((id) => id < messageId)
    const reply = await this.parts.transport.delete(delivery.chatId, ids)
    const outcome = reply.kind === 'ok' ? 'and is deleted' : `and could not be deleted: ${reply.error}`
    this.parts.log.warn({ chat: delivery.chat, messageIds: ids }, `an earlier try of a post had landed, ${outcome}`)
  }

  #search({ chatId }: Delivery): Search | null {
    const { store, config } = this.parts
    const scratchChat = config().telegram.admin_chat
    if (scratchChat === undefined || chatId === null) return null
    const isTaken = (messageId: number) => store.deliveries.ofMessage(chatId, messageId) !== undefined
    return new Search(chatId, scratchChat, { ...this.parts, isTaken })
  }
}
