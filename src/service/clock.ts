export interface Clock {
  /** The time of day, which can jump. */
  now(): number
  /** Milliseconds that only ever pass at their own pace. */
  elapsed(): number
}

export const systemClock: Clock = { now: () => Date.now(), elapsed: () => performance.now() }

/** Smaller corrections do no harm. */
const JUMP = 10_000

/** Returns a function that tells whether the time of day has jumped since its last call. */
export function watchForJumps(clock: Clock): () => { before: number; delta: number } | null {
  let offset = clock.now() - clock.elapsed()
  return () => {
    const now = clock.now()
    const delta = Math.round(now - clock.elapsed() - offset)
    offset += delta
    return Math.abs(delta) < JUMP ? null : { before: now - delta, delta }
  }
}
