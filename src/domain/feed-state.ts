/** What one fetch leaves for the next. */
export interface FetchMemory {
  /** Where the typed address led, by a permanent redirect or by discovery. */
  location: string | null
  etag: string | null
  lastModified: string | null
  bodyHash: string | null
  browserAgent: boolean
  /** Only private hosts led to `location`, so it may be a private address too. */
  locationTrusted?: boolean
  /** What the typed address gave when a feed was last reached through it. */
  typedIs?: 'feed' | 'page'
  /** The address that served the last document, after every redirect. */
  servedBy?: string
  /** Since when every document has been cut off. 0 once the feed is taken to be written that way. */
  cutOffSince?: number
}

/**
 * The `readKey` of a feed whose stored items were fetched with another subscription's options. A database of format 1
 * fetched each address once, with the first value that any of its subscriptions gave to each option.
 */
export const READ_WITH_OTHER_OPTIONS = 'other-options'

/** Which end of its document a feed adds to. An unknown one is read as `newest-first`. */
export type Order = 'newest-first' | 'oldest-first' | 'unknown'

/**
 * How an item left its feed.
 * - `missing`: from the head or the middle, in one fetch. `removed`: in two fetches running.
 * - `scrolled`: pushed off the end by new entries. `trimmed`: dropped from the end with nothing new.
 * - `vanished`: together with most of the feed.
 */
export type Absence = 'missing' | 'removed' | 'scrolled' | 'trimmed' | 'vanished'
