import { EventEmitter, setMaxListeners } from 'node:events'
import type { ReaderPool } from '../feed/read/reader-pool.js'
import { Pages } from '../prepare/pages.js'
import { ShortLinks } from '../prepare/short-links.js'
import type { Post } from '../store/posts.js'
import { Lane, type LaneParts } from './chat-worker.js'
import { Pace } from './queue/rate-limiter.js'
import { Ledger } from './send/send-journal.js'

type Shared = 'ledger' | 'pace' | 'pages' | 'shortLinks' | 'stopping' | 'resolved' | 'wake' | 'fail'
export type OutboxParts = Omit<LaneParts, Shared> & { reader: ReaderPool }

/** Sends what is due, with a lane for each chat so that a stuck one delays no other. */
export class Outbox extends EventEmitter<{ sent: [post: Post]; error: [unknown] }> {
  readonly #lanes = new Map<string, Lane>()
  readonly #stop = new AbortController()
  readonly #parts: LaneParts

  constructor(given: OutboxParts) {
    super()
    setMaxListeners(0, this.#stop.signal)
    const parts = { ...given, stopping: this.#stop.signal }
    this.#parts = {
      ...parts,
      ledger: new Ledger({ ...parts, onSent: (post) => this.emit('sent', post) }),
      pace: new Pace(parts.clock.elapsed, parts.stopping),
      pages: new Pages(parts),
      shortLinks: new ShortLinks(parts),
      resolved: new Set(),
      wake: (name) => this.wake(name),
      fail: (error) => this.emit('error', error),
    }
    this.#parts.ledger.recover()
    parts.poller.on('polled', (feedId, outcome) => {
      for (const { chat, options } of parts.subscriptions.ofFeed(feedId)) {
        const lane = this.#lanes.get(this.#laneKey(chat))
        const mayBeDue = outcome === 'changed' && options.hold < 1000
        if (mayBeDue || lane?.queue.awaited.has(feedId)) this.#wakeIfDue(chat, lane)
      }
    })
  }

  /** Whether any chat is at work, or has due posts that only wait their turn. */
  get busy(): boolean {
    return [...this.#lanes.values()].some(({ busy }) => busy)
  }

  /** Wakes the chats that have work due within `lookAhead`. */
  startDue(lookAhead: number): void {
    const { store, ledger, clock } = this.#parts
    const by = clock.now() + lookAhead
    const due = [store.posts, store.deliveries, ledger.strays].flatMap((work) => work.chatsDue(by))
    for (const name of new Set(due)) this.wake(name)
  }

  /** Has a chat look at its queue now. `name` is as a subscription gives it. */
  wake(name: string): void {
    const key = this.#laneKey(name)
    const lane = this.#lanes.get(key) ?? new Lane(key, this.#parts)
    this.#lanes.set(key, lane)
    lane.wake()
  }

  /** Tries paused chats again at once, as when the bot has been given new rights. */
  reopen(): void {
    for (const lane of this.#lanes.values()) lane.gate.reopen()
    this.startDue(0)
  }

  /** Lets the sends in flight finish. One that takes longer than `patience` is left doubtful. */
  async stop(patience: number): Promise<void> {
    this.#stop.abort()
    const timer = setTimeout(() => this.#parts.transport.abort(), patience)
    await Promise.all([...this.#lanes.values()].map((lane) => lane.stopped()))
    clearTimeout(timer)
  }

  #laneKey(name: string): string {
    const { chats, resolved } = this.#parts
    return name.startsWith('@') && !resolved.has(name) ? name : chats.canonical(name)
  }

  /** A chat with nothing to post is not looked up. */
  #wakeIfDue(name: string, lane: Lane | undefined): void {
    if (lane || !this.#parts.store.posts.queue([name]).next().done) this.wake(name)
  }
}
