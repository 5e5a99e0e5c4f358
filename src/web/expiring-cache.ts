import type { Clock } from '../domain/clock.js'

/** Answers that are reused for a while, so that frequent requests cannot keep the service from its work. */
export class ExpiringCache<Value> {
  readonly #kept = new Map<string, { value: Value; until: number }>()

  constructor(
    private readonly clock: Clock,
    private readonly lifetimeOf: (value: Value) => number,
  ) {}

  get(key: string, compute: () => Value): Value {
    const now = this.clock.elapsed()
    for (const [other, { until }] of this.#kept) if (until <= now) this.#kept.delete(other)
    const kept = this.#kept.get(key)
    if (kept) return kept.value
    const value = compute()
    this.#kept.set(key, { value, until: this.clock.elapsed() + this.lifetimeOf(value) })
    return value
  }
}
