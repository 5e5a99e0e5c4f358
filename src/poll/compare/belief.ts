import type { FeedHabits } from '../../domain/feed-habits.js'
import { loneEntryIn } from './lone-entry.js'
import { judgeCopy, type Stamps } from './older-copy.js'
import type { Change } from './reconcile.js'

/** Why a document is not believed. `notice` is a lone entry that looks like no story, and counts as a failed fetch. */
export type Doubt = { kind: 'older-copy' | 'lone-entry' | 'notice'; message: string }

export interface DocumentFacts {
  stamps: Stamps
  /** The link key of the address that served it, or null for a scraped page. */
  address: string | null
  /** How often the feed is polled. */
  interval: number
  now: number
}

const NOTICE_FROM = 3_600_000

/** Whether a changed document can be believed, and the feed's habits after it. */
export function judgeDocument(
  change: Change,
  before: FeedHabits,
  facts: DocumentFacts,
): { doubt: Doubt | null; habits: FeedHabits } {
  const { address, interval, now } = facts
  const lone = loneEntryIn(change, address, interval)
  const collapsedAt = Math.min(before.collapsedAt ?? now, now)
  if (lone && now - collapsedAt < lone.believedAfter) {
    const message = `The feed shows only “${lone.title.slice(0, 100)}”, which may be an error message or a notice.`
    const kind = lone.believedAfter > NOTICE_FROM ? 'notice' : 'lone-entry'
    return { doubt: { kind, message }, habits: { ...before, collapsedAt } }
  }

  const { believed, habits } = judgeCopy(change, facts)
  if (believed) return { doubt: null, habits: { ...habits, collapsedAt: undefined, emptySince: undefined } }
  const message = 'The feed gave an older copy than one already seen.'
  return { doubt: { kind: 'older-copy', message }, habits: { ...before, behind: habits.behind } }
}
