import type { Attempt } from '../record/outcome-writer.js'
import type { FetchOutcome } from './fetch-feed.js'

/** A feed that has been cut off for this long is taken to be written that way, and is read as far as it goes. */
const CUT_OFF_FOR_GOOD = 3_600_000

/** Turns a document that is cut off into a failure. */
export function unlessCutOff(outcome: FetchOutcome, { feed, startedAt }: Attempt): FetchOutcome {
  const since = (cutOffSince?: number) => ({ ...outcome, memory: { ...outcome.memory, cutOffSince } })
  const before = feed.memory?.cutOffSince
  if (outcome.kind === 'changed' && outcome.partial) {
    if (startedAt - (before ?? startedAt) >= CUT_OFF_FOR_GOOD) return since(0)
    return failure(
      'cut-off',
      `The document is cut off after ${outcome.entries.length} items.`,
      since(before ?? startedAt),
    )
  }
  if (before === undefined || outcome.kind === 'failed') return outcome
  // An unchanged document is the last one that was stored, which is whole unless the feed is written that way.
  return since(outcome.kind === 'unchanged' && before === 0 ? 0 : undefined)
}

export function failure(cause: string, message: string, { memory }: FetchOutcome): FetchOutcome {
  return { kind: 'failed', cause, message, retryAfter: null, memory }
}
