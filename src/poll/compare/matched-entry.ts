import type { Identity, StoredItem } from '../../domain/identity.js'
import type { Item } from '../../feed/item.js'

/** An entry of the document in hand, and what is known of it. */
export interface MatchedEntry {
  /**
   * `renewed` has changed, in a feed that keeps giving all its entries new guids, links or dates. `surfaced` is an old
   * entry, stored or not, that has come into view at the end. `returned` is any other that had left.
   */
  status: 'same' | 'changed' | 'renewed' | 'returned' | 'new' | 'surfaced'
  identity: Identity
  /** Its date, if that is plausible. */
  date: number | null
  fingerprint: string
  /** Null if the entry is unchanged, and so was not parsed. */
  item: Item | null
  stored: StoredItem | null
}

/** An item of the last believed document. */
export interface WindowItem {
  stored: StoredItem
  /** Its date, if that is plausible. */
  date: number | null
  /** Whether the document in hand shows it. */
  stays: boolean
}

/** Whether the document before this one showed it too. */
export const survives = ({ status }: MatchedEntry): boolean =>
  status === 'same' || status === 'changed' || status === 'renewed'

export const MOST_PINNED = 3

/** How many entries at one end of a feed may be pinned there. */
export const mostPinned = (length: number): number => Math.min(MOST_PINNED, Math.floor(length / 4))
