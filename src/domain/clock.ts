export interface Clock {
  /** The time of day, which can jump. */
  now(): number
  /** Milliseconds that only ever pass at their own pace. */
  elapsed(): number
}

export const systemClock: Clock = { now: () => Date.now(), elapsed: () => performance.now() }
