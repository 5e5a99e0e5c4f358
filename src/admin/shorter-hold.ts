import type { LifecycleOptions } from '../domain/post.js'

const ROUND_HOLDS = [0, 1, 2, 3, 5, 10, 15, 20, 30, 45, 60, 120, 180, 360, 720, 1440].map((minutes) => minutes * 60_000)
/** The re-check comes a little after the hold, and must still find the story. */
const MARGIN = 0.9

/**
 * The longest round hold that would have saved stories that were seen in their feed for these lengths of time.
 * Undefined if it was not the hold that lost them.
 */
export function shorterHold(
  stays: number[],
  { hold, digest, scrolled_off }: Pick<LifecycleOptions, 'hold' | 'digest' | 'scrolled_off'>,
): number | undefined {
  // After any hold, such a post would go on to wait for its digest, and be dropped then.
  if (digest !== undefined && scrolled_off === 'drop') return undefined
  const shortest = Math.max(0, Math.min(...stays))
  return shortest < hold ? ROUND_HOLDS.findLast((round) => round <= shortest * MARGIN) : undefined
}
