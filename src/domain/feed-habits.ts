import type { Volatile } from './matching/weigh.js'

/** What a feed's documents have shown of how it behaves. Times are milliseconds since 1970. */
export interface FeedHabits {
  /** The stamps of the believed document: its own date, and its Last-Modified. */
  builtAt?: number
  modifiedAt?: number
  /** Its stamps have moved while its entries stayed, so a later stamp proves no later copy. */
  stampsDrift?: true
  /** Since when it has shown no entries. */
  emptySince?: number
  /** When it last took in a story and dropped one, that was its last entry. So nothing is pinned there. */
  tailScrolls?: true
  /** Checksums of the last few believed documents' entries, in the order first seen, and which of them stands. */
  copies?: string[]
  copy?: string
  /** The fetches in a row that gave an older copy, whether its stamps say so, and whether it has come to be believed. */
  behind?: { since: number; fetches: number; stamped: boolean; believed: boolean }
  /** When a newer copy last came back after an older one, and the most fetches that this has taken. */
  alternates?: { at: number; longestRun: number }
  /** Since when it has shown one unknown entry in place of several. */
  collapsedAt?: number
  /** While it shows one entry, the oldest date that it showed when it last had more. */
  reachedBack?: number
  /** The fields that it last changed on all its entries at once. */
  volatile?: { fields: Volatile[]; at: number }
  /** The evidence that it is ranked. Reordering adds to it, and stories that arrive in order wear it down. */
  ranking?: number
}
