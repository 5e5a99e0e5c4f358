import { Refusal } from './refusal.js'

const CONFLICT = 'Conflict: terminated by other getUpdates request; make sure that only one bot instance is running'
const CALLBACK_LIFE_MS = 150_000
const MESSAGE_LIFE_MS = 86_400_000
const clamp = (value, low, high) => Math.min(high, Math.max(low, value))

/** The queue behind getUpdates. */
export class Updates {
  nextId = 730_001
  /** The updates that the bot has not confirmed yet. */
  pending = []
  #allowed = []
  #waiting
  #previous = { offset: undefined, at: 0 }

  get isPolling() {
    return this.#waiting !== undefined
  }

  push(kind, payload) {
    if (this.#allowed.length > 0 && !this.#allowed.includes(kind)) return
    const expires = kind === 'callback_query' ? Date.now() + CALLBACK_LIFE_MS : payload.date * 1000 + MESSAGE_LIFE_MS
    this.pending.push({ update: { update_id: this.nextId++, [kind]: payload }, expires })
    this.#waiting?.()
  }

  async poll({ offset = 0, limit = 100, timeout = 0, allowed_updates }, hungUp) {
    this.#allowed = allowed_updates ?? this.#allowed
    this.pending = offset < 0 ? this.pending.slice(offset) : this.pending.filter((e) => e.update.update_id >= offset)
    const sinceSameOffset = offset === this.#previous.offset ? Date.now() - this.#previous.at : Infinity
    this.#previous = { offset, at: Date.now() }
    const seconds = clamp(timeout, sinceSameOffset < 3000 ? 3 : 0, 50)
    if (this.#fresh().length === 0 && seconds > 0 && !hungUp.aborted) await this.#wait(seconds, hungUp)
    return this.#fresh().slice(0, sinceSameOffset < 500 ? 1 : clamp(limit, 1, 100))
  }

  #fresh() {
    return this.pending.filter(({ expires }) => expires > Date.now()).map(({ update }) => update)
  }

  #wait(seconds, hungUp) {
    this.#waiting?.(new Refusal(409, CONFLICT))
    return new Promise((resolve, reject) => {
      const finish = (refusal) => {
        if (this.#waiting !== finish) return
        this.#waiting = undefined
        clearTimeout(timer)
        refusal ? reject(refusal) : resolve()
      }
      const timer = setTimeout(finish, seconds * 1000)
      hungUp.addEventListener('abort', () => finish())
      this.#waiting = finish
    })
  }
}
