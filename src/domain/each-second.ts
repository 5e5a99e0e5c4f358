export const TICK = 1000

/** A timer can fire a millisecond early, and would then miss what is due at the whole second. */
const PAST_THE_SECOND = 2

export const untilNextSecond = (now: number): number => TICK - (now % TICK)

/**
 * Calls `tick` at each whole second, until the returned function is called. Polls are due at whole seconds too, so the
 * process wakes once for all its regular work.
 */
export function eachSecond(tick: () => void): () => void {
  let timer: NodeJS.Timeout
  const plan = () => {
    timer = setTimeout(run, untilNextSecond(Date.now()) + PAST_THE_SECOND)
  }
  const run = () => {
    plan()
    tick()
  }
  plan()
  return () => clearTimeout(timer)
}
