// What a post does when its feed shows, drops or changes its item.
import { dueAfter, dueFrom } from '../due-time.js'
import type { Absence } from '../feed-state.js'
import type { LifecycleOptions, PostStatus } from '../post.js'
import type { FeedEvent, FirstEvent, Sighting } from '../post-event.js'
import type { Reason } from '../reason.js'
import type { Change, Rules } from './rule.js'

/** A page with no clear answer is checked again after 1, 2, ... minutes, this many times in all. */
const MOST_PAGE_CHECKS = 10

export const FRESH_START = { clearance: null, timedBy: null, failedSends: 0, failedPageChecks: 0 }
const TOO_OLD: Change = { state: 'skipped', reason: { code: 'too-old' } }
const BACK_AFTER_DELETION: Change = { state: 'review', reason: { code: 'back-after-deletion' } }

export const FIRST_RULES: Rules<FirstEvent, null> = {
  arrived: {
    moves: { new: ['held', 'review', 'filtered', 'skipped'] },
    change: (_, event, options, now) => (isTooOld(event.date, event, options) ? TOO_OLD : hold(event, options, now)),
  },
  'found-in-backlog': {
    moves: { new: ['skipped'] },
    change: (_, { surfaced }) => ({ state: 'skipped', reason: { code: surfaced ? 'surfaced' : 'backlog' } }),
  },
  imported: {
    moves: { new: ['sent', 'withdrawn', 'skipped'] },
    change(_, { as, at }, _options, now) {
      const times = { detectedAt: Math.min(at, now), publishAt: at }
      if (as === 'sent') return { ...times, state: 'sent', reason: { code: 'imported' } }
      if (as === 'pending') return { ...times, state: 'withdrawn', reason: { code: 'imported-pending' } }
      if (as === 'old') return { ...times, ...TOO_OLD }
      return { ...times, state: 'skipped', reason: { code: 'duplicate', post: as.duplicateOf } }
    },
  },
}

export const FEED_RULES: Rules<FeedEvent> = {
  absent: {
    moves: { held: ['held', 'withdrawn', 'sent'], review: ['withdrawn'] },
    change(post, { absence, page, partlySent }, options, now) {
      // A post with messages in the chat already counts as sent, so that `on_removed` applies to them.
      const end = (reason: Reason): Change =>
        partlySent && post.state === 'held'
          ? { state: 'sent', reason: { code: 'posted-in-part' } }
          : { state: 'withdrawn', reason }
      if (!needsPageCheck(absence, options)) return end({ code: absence === 'scrolled' ? 'scrolled-off' : 'left-feed' })
      if (!page || page.kind === 'answers' || post.state !== 'held') return null
      const { error } = page
      const failedPageChecks = post.failedPageChecks + 1
      if (page.kind === 'gone' || failedPageChecks >= MOST_PAGE_CHECKS) return end({ code: 'page-gone', error })
      const publishAt = dueFrom(now + failedPageChecks * 60_000, post, options)
      return { reason: { code: 'recheck-failed', error }, failedPageChecks, publishAt }
    },
  },
  returned: {
    moves: { withdrawn: ['held', 'review', 'filtered', 'skipped'] },
    change(post, event, options, now) {
      if (isTooOld(post.changedAt, event, options)) return TOO_OLD
      const change = holdAgain(post, event, options, now)
      return change.reason?.code === 'on-hold' ? { ...change, reason: { code: 'came-back' } } : change
    },
  },
  'returned-after-deletion': {
    moves: { retracted: ['review'] },
    change: (_post, _event, _options, now) => ({ ...BACK_AFTER_DELETION, ...FRESH_START, publishAt: now }),
  },
  corrected: {
    moves: { filtered: ['held', 'review'] },
    change(post, event, options, now) {
      if (event.verdict.state === 'filtered') return null
      if (post.clearance !== 'approved') return holdAgain(post, event, options, now)
      // An approval covers later corrections, as it does during the hold.
      return { ...hold({ ...event, verdict: { state: 'held' } }, options, now), clearance: post.clearance }
    },
  },
}

/** Whether an item that its feed no longer shows may still go out, if its own page answers. */
export function needsPageCheck(absence: Absence | null, options: Pick<LifecycleOptions, 'scrolled_off'>): boolean {
  return absence === 'scrolled' && options.scrolled_off === 'check-link'
}

/** Age counts from the previous good poll, so that downtime makes nothing too old. */
function isTooOld(date: number | null, { previousGoodPoll }: Sighting, { max_age }: LifecycleOptions): boolean {
  return date !== null && previousGoodPoll !== null && date < previousGoodPoll - max_age
}

function hold({ verdict, pollStartedAt }: Sighting, options: LifecycleOptions, now: number): Change {
  // With no hold, the post is due from the start of the fetch that found it, so that fetch serves as its re-check.
  const detectedAt = options.hold === 0 ? pollStartedAt : now
  return { ...FRESH_START, detectedAt, ...dueAfter(detectedAt + options.hold, options), ...verdict }
}

/** Readers have seen a post that was deleted, so it never goes out again without an admin's approval. */
function holdAgain({ history }: PostStatus, sighting: Sighting, options: LifecycleOptions, now: number): Change {
  const change = hold(sighting, options, now)
  const wasDeleted = history.some(({ reason }) => reason.code === 'back-after-deletion')
  return wasDeleted && change.state !== 'filtered' ? { ...change, ...BACK_AFTER_DELETION } : change
}
