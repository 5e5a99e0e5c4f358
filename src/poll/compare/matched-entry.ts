import type { Identity, StoredItem } from '../../domain/identity.js'
import type { Item } from '../../feed/item.js'

/** An entry of the document in hand, and what is known of it. */
export interface MatchedEntry {
  /**
   * `surfaced` is an old entry, stored or not, that has come into view at the end. `returned` is any other that had
   * left.
   */
  status: 'same' | 'changed' | 'returned' | 'new' | 'surfaced'
  identity: Identity
  fingerprint: string
  /** Null if the entry is unchanged, and so was not parsed. */
  item: Item | null
  stored: StoredItem | null
}

/** Whether the document before this one showed it too. */
export const survives = ({ status }: MatchedEntry): boolean => status === 'same' || status === 'changed'
