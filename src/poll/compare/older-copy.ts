// A cache, or one of several servers, may give a copy of a feed that is older than one already seen. It looks just like
// the withdrawal of the newest story, and only time tells the two apart: a withdrawal persists.
import { crc32 } from 'node:zlib'
import type { FeedHabits } from '../../domain/feed-habits.js'
import type { Change } from './reconcile.js'

/** The plausible dates that a document gives for itself. */
export type Stamps = Pick<FeedHabits, 'builtAt' | 'modifiedAt'>

const MINUTE = 60_000
const HOUR = 60 * MINUTE
const MOST_COPIES = 8
/** An older copy is believed at this many fetches in a row. A feed that is known to alternate needs more. */
const FETCHES = 5
const MOST_FETCHES = 30
/** Where fetches are rare, as under cron, two are enough if they are this far apart. */
const LONG_ENOUGH = 6 * HOUR
const ALTERNATES_FOR = 7 * 24 * HOUR

/** Whether to believe a changed document, and the habits to store in that case or the other. */
export function judgeCopy(
  change: Change,
  { stamps, interval, now }: { stamps: Stamps; interval: number; now: number },
): { believed: boolean; habits: FeedHabits } {
  const { habits, shown, window } = change
  const copy = checksumOf(change)
  if (copy === habits.copy) {
    const later = (key: keyof Stamps) => Math.max(stamps[key] ?? 0, habits[key] ?? 0) || undefined
    const stampsDrift = habits.stampsDrift || areOlder(habits, stamps) || undefined
    const latest = { builtAt: later('builtAt'), modifiedAt: later('modifiedAt'), stampsDrift }
    return { believed: true, habits: { ...sawSameCopy(habits, now), ...latest } }
  }

  const copies = habits.copies ?? []
  const seenAt = copies.indexOf(copy)
  const wasSeenEarlier = seenAt >= 0 && seenAt < copies.indexOf(habits.copy ?? '')
  const lostItsHead = window[0]?.stays === false && shown[0]?.status !== 'returned'
  const isStampedLater = !habits.stampsDrift && areOlder(habits, stamps)
  const looksOlder =
    !isStampedLater && (wasSeenEarlier || (lostItsHead && change.order !== 'ranked' && !hasSuccessor(change)))
  // A top list may take its stamps from its entries, so they go back whenever its latest story drops out.
  const isStampedOlder =
    areOlder(stamps, habits) && !(change.order === 'ranked' ? hasArrival(change) : hasLaterStory(change))
  const believed = { ...habits, ...stamps, copy, copies: seenAt < 0 ? [...copies, copy].slice(-MOST_COPIES) : copies }

  if (!looksOlder && !isStampedOlder) {
    // Copies that take turns under ever later stamps are stamped at the request.
    if (seenAt > copies.indexOf(habits.copy ?? '') && !habits.behind && isStampedLater) {
      return { believed: true, habits: { ...caughtUp(believed, now), stampsDrift: true } }
    }
    const isBack = habits.behind && (habits.behind.believed ? seenAt >= 0 || regainsItsHead(change) : window[0]?.stays)
    return { believed: true, habits: { ...(isBack ? caughtUp(believed, now) : believed), behind: undefined } }
  }
  const run = habits.behind?.believed === false ? habits.behind : { since: now, fetches: 0 }
  const fetches = run.fetches + 1
  const { alternates } = habits
  const needed =
    alternates && now - alternates.at < ALTERNATES_FOR
      ? Math.min(FETCHES + 3 * alternates.longestRun, MOST_FETCHES)
      : isStampedOlder || (looksOlder && wentBackBySeveral(change))
        ? FETCHES
        : 1
  // Re-checks can come in quick succession, which shows nothing of how long a copy lasts.
  const hasStood = now - run.since >= 0.9 * (needed - 1) * lookAgainAfter(interval)
  const persists = (fetches >= needed && hasStood) || now - run.since >= LONG_ENOUGH
  const behind = { since: run.since, fetches, stamped: isStampedOlder, believed: persists }
  return { believed: persists, habits: { ...(persists ? believed : habits), behind } }
}

/** The habits after a fetch that gave the believed document again. */
export function sawSameCopy(habits: FeedHabits, now: number): FeedHabits {
  const { behind } = habits
  if (!behind) return habits
  if (!behind.believed) return { ...caughtUp(habits, now), behind: undefined }
  return {
    ...habits,
    behind: now - behind.since < LONG_ENOUGH ? { ...behind, fetches: behind.fetches + 1 } : undefined,
  }
}

/** A deletion cannot be undone, so what an older copy lacks is retracted only once that copy has stood for a while. */
export function mayRetract({ behind }: FeedHabits, interval: number, now: number): boolean {
  return !behind || Math.abs(now - behind.since) >= Math.min((behind.stamped ? 7.5 : 2.5) * interval, 30 * MINUTE)
}

/** How soon to look again while it is open whether an older copy persists. */
export const lookAgainAfter = (interval: number): number => Math.min(interval, MINUTE)

function caughtUp(habits: FeedHabits, now: number): FeedHabits {
  const longestRun = Math.max(habits.alternates?.longestRun ?? 0, habits.behind?.fetches ?? 0)
  return { ...habits, alternates: { at: now, longestRun } }
}

/** The same whatever the order of the entries. */
function checksumOf({ shown }: Change): string {
  return shown.reduce((sum, { fingerprint }) => (sum + crc32(fingerprint)) >>> 0, 0).toString(36)
}

/** The document's own date counts first, since a server may stamp a cached document with the time of the request. */
function areOlder(stamps: Stamps, seen: Stamps): boolean {
  const [built, modified] = (['builtAt', 'modifiedAt'] as const).map((key) => (stamps[key] ?? NaN) - (seen[key] ?? NaN))
  return (built || modified || 0) < 0
}

const regainsItsHead = ({ shown }: Change) => shown.find(({ status }) => status !== 'new')?.status === 'returned'

/** Whether a new entry may be later than the head of the document before. */
function hasSuccessor({ shown, window }: Change): boolean {
  return shown.some(({ status, date }) => status === 'new' && (date ?? Infinity) >= (window[0]?.date ?? -Infinity))
}

/** Stories are withdrawn one at a time. Several that give way to older ones are a copy from earlier. */
function wentBackBySeveral({ shown, window }: Change): boolean {
  return window[1]?.stays === false && shown.length >= window.length
}

const hasArrival = ({ shown }: Change) => shown.some(({ status }) => status === 'new')

/** Whatever its stamps say, a document with a story later than all known ones is no older copy. */
function hasLaterStory({ shown, window }: Change): boolean {
  // The known entries count as they are dated now, since some feeds date them all by the request.
  const known = [...window, ...shown.filter(({ stored }) => stored)]
  const latest = known.reduce((most, { date }) => Math.max(most, date ?? Infinity), -Infinity)
  return shown.some(({ status, date }) => status === 'new' && date !== null && date > latest)
}
