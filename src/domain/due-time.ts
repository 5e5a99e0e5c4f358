import { afterQuietHours, nextDigest } from './calendar.js'
import type { LifecycleOptions, PostStatus } from './post.js'
import type { Reason } from './reason.js'

/** When a post whose hold ends at `holdEnd` is due, and what it waits for. */
export function dueAfter(holdEnd: number, options: LifecycleOptions): { publishAt: number; reason: Reason } {
  const due = options.digest ? nextDigest(holdEnd, options.digest, options.timezone) : holdEnd
  const publishAt = outsideQuietHours(due, options)
  return { publishAt, reason: { code: options.digest ? 'digest' : publishAt > holdEnd ? 'quiet-hours' : 'on-hold' } }
}

export function outsideQuietHours(time: number, { quiet_hours, timezone }: LifecycleOptions): number {
  return quiet_hours ? afterQuietHours(time, quiet_hours, timezone) : time
}

export function goesInDigest({ timedBy }: Pick<PostStatus, 'timedBy'>, { digest }: Pick<LifecycleOptions, 'digest'>) {
  return digest !== undefined && timedBy !== 'hurried'
}

/** The due time of a post that may go out from `time` on. In a digest, any other moment would make it a digest of one. */
export function dueFrom(time: number, post: Pick<PostStatus, 'timedBy'>, options: LifecycleOptions): number {
  return goesInDigest(post, options) ? dueAfter(time, options).publishAt : time
}
