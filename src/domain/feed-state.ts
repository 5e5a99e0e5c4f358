/**
 * The `readKey` of a feed whose stored items were fetched with another subscription's options. A database of format 1
 * fetched each address once, with the first value that any of its subscriptions gave to each option.
 */
export const READ_WITH_OTHER_OPTIONS = 'other-options'

/** Which end of its document a feed adds to. An unknown one is read as `newest-first`. A `ranked` one adds anywhere. */
export type Order = 'newest-first' | 'oldest-first' | 'ranked' | 'unknown'

/**
 * How an item left its feed.
 * - `missing`: from the head or the middle, in one fetch. `removed`: in two fetches running.
 * - `scrolled`: pushed off the end, replaced by its next edition, or dropped from a ranked feed.
 * - `trimmed`: dropped from the end with nothing new.
 * - `vanished`: from the head or the middle, together with most of the feed.
 */
export type Absence = 'missing' | 'removed' | 'scrolled' | 'trimmed' | 'vanished'

/** Whether it left in a way that does not say that the source took it back. */
export const hasOnlyScrolled = (absence: Absence | null): boolean => absence === 'scrolled' || absence === 'trimmed'
