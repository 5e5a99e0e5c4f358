/** A body of up to this size never waits. The limit on concurrent fetches bounds what those take together. */
export const SMALL_BODY = 1024 * 1024
/** For what bodies hold beyond `SMALL_BODY`. A document takes several times its size while it is parsed. */
const BUDGET = 8 * 1024 * 1024

/** One fetch's part of the budget. */
export interface BodyRoom {
  /** Declares the size of the body in hand. If it gets a promise, the caller must await that before it goes on. */
  resize(bytes: number): Promise<void> | undefined
}

export interface Share extends BodyRoom {
  /** Whether it ever had to wait. */
  readonly waited: boolean
  release(): void
}

interface Holder {
  isUrgent: () => boolean
  held: number
  wanted?: { bytes: number; grant: () => void }
}

/**
 * Bounds the bytes that fetches hold between the socket and the database. A fetch pays as its body grows, so one that
 * drips holds little. Half-read bodies could fill the budget and wait for each other, so the oldest fetch may overdraw
 * it until it ends. So may one urgent fetch, which thus never waits behind ordinary ones.
 */
export class ByteBudget {
  /** Those past `SMALL_BODY`, oldest first. */
  readonly #holders = new Set<Holder>()
  readonly #overdrawing: { any?: Holder; urgent?: Holder } = {}
  #used = 0

  constructor(private readonly limit = BUDGET) {}

  get used(): number {
    return this.#used
  }

  open(isUrgent: () => boolean): Share {
    const holder: Holder = { isUrgent, held: 0 }
    const share = {
      waited: false,
      resize: (size: number) => {
        const wait = this.#resize(holder, Math.max(0, size - SMALL_BODY))
        if (wait) share.waited = true
        return wait
      },
      release: () => this.#release(holder),
    }
    return share
  }

  /** Lets those go on that can. Call it when a fetch has become urgent. */
  review(): void {
    for (const holder of this.#holders) {
      const { wanted } = holder
      if (!wanted || !this.#take(holder, wanted.bytes)) continue
      holder.wanted = undefined
      wanted.grant()
    }
  }

  #resize(holder: Holder, bytes: number): Promise<void> | undefined {
    holder.wanted = undefined
    if (bytes === holder.held) return undefined
    const shrinks = bytes < holder.held
    this.#holders.add(holder)
    if (!this.#take(holder, bytes)) {
      return new Promise((grant) => {
        holder.wanted = { bytes, grant }
      })
    }
    if (shrinks) this.review()
    return undefined
  }

  #take(holder: Holder, bytes: number): boolean {
    const more = bytes - holder.held
    if (more > 0 && this.#used + more > this.limit && !this.#mayOverdraw(holder)) return false
    this.#used += more
    holder.held = bytes
    return true
  }

  #mayOverdraw(holder: Holder): boolean {
    const overdrawing = this.#overdrawing
    if (overdrawing.urgent === holder) return true
    overdrawing.any ??= holder
    if (overdrawing.any === holder) return true
    if (holder.isUrgent()) overdrawing.urgent ??= holder
    return overdrawing.urgent === holder
  }

  #release(holder: Holder): void {
    if (!this.#holders.delete(holder)) return
    this.#used -= holder.held
    holder.held = 0
    if (this.#overdrawing.any === holder) this.#overdrawing.any = undefined
    if (this.#overdrawing.urgent === holder) this.#overdrawing.urgent = undefined
    this.review()
  }
}
