import type { LifecycleOptions, PostStatus } from '../domain/post.js'

const ROUND_HOLDS = [0, 1, 2, 3, 5, 10, 15, 20, 30, 45, 60, 120, 180, 360, 720, 1440].map((minutes) => minutes * 60_000)

/**
 * The longest round hold that would have ended while each of these posts was still in its feed, which was polled every
 * `interval`. Undefined if it was not the hold that lost them.
 */
export function shorterHold(
  lost: Pick<PostStatus, 'detectedAt' | 'changedAt'>[],
  { hold, digest, scrolled_off }: Pick<LifecycleOptions, 'hold' | 'digest' | 'scrolled_off'>,
  interval: number,
): number | undefined {
  // After any hold, such a post would go on to wait for its digest, and be dropped then.
  if (digest !== undefined && scrolled_off === 'drop') return undefined
  // The poll that missed a story shows only that it was still there at the poll before.
  const stays = lost.map(({ detectedAt, changedAt }) => Math.max(0, changedAt - detectedAt - interval))
  const shortest = Math.min(...stays)
  return shortest < hold ? ROUND_HOLDS.findLast((round) => round <= shortest) : undefined
}
