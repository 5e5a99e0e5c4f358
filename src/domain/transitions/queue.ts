// What a post does while it waits, and when its turn comes.
import { dueAfter, dueFrom, goesInDigest, outsideQuietHours } from '../due-time.js'
import type { LifecycleOptions, PostStatus } from '../post.js'
import type { QueueEvent } from '../post-event.js'
import type { Change, Rules } from './rule.js'

export const QUEUE_RULES: Rules<QueueEvent> = {
  blocked: {
    moves: { held: ['held'] },
    change: (_, { reason }) => ({ reason }),
  },
  'turn-came': {
    moves: { held: ['held'] },
    change(post, _, options, now) {
      const publishAt = post.timedBy === 'hurried' ? now : outsideQuietHours(now, options)
      return publishAt > now ? { reason: { code: 'quiet-hours' }, publishAt } : null
    },
  },
  judged: {
    moves: { held: ['review', 'filtered'] },
    change: (_, { verdict }) => (verdict.state === 'held' ? null : verdict),
  },
  duplicated: {
    moves: { held: ['skipped'], review: ['skipped'], failed: ['skipped'] },
    change: (_, { by }) => ({ state: 'skipped', reason: { code: 'duplicate', post: by } }),
  },
  'preparation-failed': {
    moves: { held: ['failed'] },
    change: (_, { error }) => ({ state: 'failed', reason: { code: 'gave-up', error } }),
  },
  'schedule-changed': {
    moves: { held: ['held'], review: ['review'] },
    change(post, _, options, now) {
      if (post.timedBy === null) return reschedule(post, options, now)
      // An admin's time stands, unless it now falls between two digests.
      const publishAt = dueFrom(post.publishAt, post, options)
      return publishAt === post.publishAt ? null : { publishAt }
    },
  },
  'clock-jumped': {
    moves: { held: ['held'], review: ['review'] },
    change(post, { delta }, options, now) {
      // A hold keeps its length. A digest and the end of the quiet hours keep their time of day.
      const shifted = { publishAt: post.publishAt + delta, detectedAt: post.detectedAt + delta }
      if (delta > 0) {
        const waitsForTimeOfDay = ['digest', 'quiet-hours'].includes(post.reason.code) || goesInDigest(post, options)
        return waitsForTimeOfDay || shifted.publishAt <= now ? null : shifted
      }
      if (!options.digest && !options.quiet_hours) return shifted
      if (post.timedBy !== null) return { ...shifted, publishAt: dueFrom(shifted.publishAt, post, options) }
      return { ...shifted, ...reschedule({ ...post, ...shifted }, options, now) }
    },
  },
  unsubscribed: {
    moves: { held: ['skipped'], review: ['skipped'] },
    change: () => ({ state: 'skipped', reason: { code: 'unsubscribed' } }),
  },
}

function reschedule(post: PostStatus, options: LifecycleOptions, now: number): Change {
  const holdEnd = post.detectedAt + options.hold
  // A post that waits for a coming digest must not be put into one that has already gone out.
  const awaitsDigest = options.digest !== undefined && post.publishAt > now
  const { publishAt, reason } = dueAfter(awaitsDigest ? Math.max(holdEnd, now) : holdEnd, options)
  return post.state === 'held' ? { publishAt, reason } : { publishAt }
}
