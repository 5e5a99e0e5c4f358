export const POST_STATES = [
  'held',
  'review',
  'sending',
  'sent',
  'withdrawn',
  'retracted',
  'filtered',
  'skipped',
  'unknown',
  'failed',
] as const

export type PostState = (typeof POST_STATES)[number]

const NEXT_STATES: Record<PostState, readonly PostState[]> = {
  held: ['held', 'review', 'sending', 'sent', 'withdrawn', 'filtered', 'skipped', 'failed'],
  review: ['held', 'withdrawn', 'filtered', 'skipped'],
  sending: ['sent', 'held', 'unknown', 'failed'],
  sent: ['sent', 'retracted'],
  withdrawn: ['held', 'review', 'filtered', 'skipped'],
  retracted: ['retracted', 'sent', 'review'],
  filtered: ['held', 'review'],
  skipped: ['held'],
  unknown: ['unknown', 'sent', 'held', 'skipped', 'failed'],
  failed: ['held', 'skipped'],
}

export function mayMove(from: PostState, to: PostState): boolean {
  return NEXT_STATES[from].includes(to)
}
