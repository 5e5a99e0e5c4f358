// What each of an admin's buttons does to a post.
import { dueFrom, goesInDigest } from '../due-time.js'
import type { AdminEvent } from '../post-event.js'
import type { Rules } from './rule.js'

const DELAY = 3_600_000
const NO_FAILURES = { failedSends: 0, failedPageChecks: 0 }

export const ADMIN_RULES: Rules<AdminEvent> = {
  approve: {
    moves: { review: ['held'] },
    change(post, { admin }, options, now) {
      const missedDigest = goesInDigest(post, options) && post.publishAt <= now
      const publishAt = missedDigest ? dueFrom(now, post, options) : post.publishAt
      return { state: 'held', reason: { code: 'approved', admin }, clearance: 'approved', publishAt }
    },
  },
  reject: {
    moves: { review: ['skipped'] },
    change: (_, { admin }) => ({ state: 'skipped', reason: { code: 'rejected', admin } }),
  },
  now: {
    moves: { held: ['held'] },
    change({ timedBy, publishAt }, { admin }, _, now) {
      if (timedBy === 'hurried' && publishAt <= now) return null
      return { reason: { code: 'hurried', admin }, publishAt: Math.min(publishAt, now), timedBy: 'hurried' }
    },
  },
  delay: {
    moves: { held: ['held'] },
    change(post, { admin }, options, now) {
      const delayed = { timedBy: 'delayed' } as const
      const publishAt = dueFrom(Math.max(post.publishAt, now) + DELAY, delayed, options)
      return { reason: { code: 'delayed', admin }, publishAt, ...delayed }
    },
  },
  retry: {
    moves: { failed: ['held'], unknown: ['held'] },
    change: (post, { admin }, options, now) => ({
      state: 'held',
      reason: { code: 'retried', admin },
      publishAt: dueFrom(now, post, options),
      ...NO_FAILURES,
    }),
  },
  drop: {
    moves: { held: ['skipped'], failed: ['skipped'], unknown: ['skipped'] },
    change: (_, { admin }) => ({ state: 'skipped', reason: { code: 'dropped', admin } }),
  },
  release: {
    moves: { filtered: ['held'], skipped: ['held'], withdrawn: ['held'] },
    change(post, { admin }, options, now) {
      if (post.state === 'withdrawn' && post.reason.code !== 'scrolled-off') return null
      const publishAt = dueFrom(now, post, options)
      return { state: 'held', reason: { code: 'released', admin }, clearance: 'released', publishAt, ...NO_FAILURES }
    },
  },
}
