import { UserError } from '../errors.js'

export type FeedErrorKind =
  'empty' | 'challenge' | 'login' | 'web-page' | 'cut-off' | 'not-a-feed' | 'limit' | 'no-match'

/** Why a document gave no feed. It is the only error that the reader throws. */
export class FeedError extends UserError {
  readonly kind: FeedErrorKind

  constructor(kind: FeedErrorKind, message: string) {
    super(message)
    this.kind = kind
  }
}
