export interface Clock {
  /** The time of day, which can jump. */
  now(): number
  /** Milliseconds on a monotonic clock, which never jumps. */
  elapsed(): number
}

export const systemClock: Clock = { now: () => Date.now(), elapsed: () => performance.now() }
