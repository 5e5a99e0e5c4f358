// What a post does with each outcome of a request to Telegram.
import type { PostState, PostStatus } from '../post.js'
import type { RevisionEvent, SendEvent } from '../post-event.js'
import { describeReason, type Reason } from '../reason.js'
import type { Change, Rules } from './rule.js'

/** From this many failed sends on, a post lets those behind it go first. */
export const SENDS_BEFORE_YIELDING = 10
const MOST_FAILED_SENDS = 24
const YIELD_FOR = 600_000

const IN_CHAT: PostState[] = ['sent', 'held']

export const SEND_RULES: Rules<SendEvent> = {
  'send-began': {
    moves: { held: ['sending'] },
    change: () => ({ state: 'sending', reason: { code: 'sending' }, failedPageChecks: 0 }),
  },
  delivered: {
    moves: { sending: IN_CHAT },
    change: (_, { complete }) => inChat(complete, 'posted'),
  },
  'chat-unavailable': {
    moves: { sending: ['held'] },
    change: (_, { error, lacksRights }) => ({
      state: 'held',
      reason: { code: lacksRights ? 'chat-paused' : 'send-later', error },
    }),
  },
  'rate-limited': {
    moves: { sending: ['held', 'failed'] },
    change: (post, { error }, _, now) => sendAgain(post, { code: 'send-later', error }, now),
  },
  refused: {
    moves: { sending: ['held', 'failed'] },
    change: (_, { error, hasSimplerForm }) =>
      hasSimplerForm
        ? { state: 'held', reason: { code: 'simplified', error } }
        : { state: 'failed', reason: { code: 'refused', error } },
  },
  'chat-was-at-fault': {
    moves: { failed: ['held'] },
    change: (_, { error }) => ({ state: 'held', reason: { code: 'chat-paused', error }, failedSends: 0 }),
  },
  'reply-lost': {
    moves: { sending: ['unknown'] },
    change: (_, { error }) => ({ state: 'unknown', reason: { code: 'doubtful', error } }),
  },
  'not-found': {
    moves: { unknown: ['held', 'unknown', 'skipped', 'failed'] },
    change(post, { policy, searched }, _, now) {
      const reason = { code: `doubt-${policy}`, searched } as const
      if (policy === 'resend') return sendAgain(post, reason, now)
      return { state: policy === 'ask' ? 'unknown' : 'skipped', reason }
    },
  },
  found: {
    moves: { unknown: IN_CHAT },
    change: (_, { complete }) => inChat(complete, 'found'),
  },
  // Whatever was decided in the meantime, the post is in the chat.
  'found-late': {
    moves: Object.fromEntries(
      ['held', 'review', 'withdrawn', 'filtered', 'skipped', 'unknown', 'failed'].map((state) => [state, IN_CHAT]),
    ),
    change: (_, { complete }) => inChat(complete, 'found'),
  },
}

export const REVISION_RULES: Rules<RevisionEvent> = {
  edited: {
    moves: { sent: ['sent'] },
    change: () => ({ reason: { code: 'edited' } }),
  },
  'edit-limit-reached': {
    moves: { sent: ['sent'] },
    change: (post, { edits }) => unlessKnown(post, { reason: { code: 'edit-limit', edits } }),
  },
  marked: {
    moves: { sent: ['retracted'], retracted: ['retracted'] },
    change: (post) => unlessKnown(post, { state: 'retracted', reason: { code: 'marked' } }),
  },
  deleted: {
    moves: { sent: ['retracted'], retracted: ['retracted'] },
    change: (post) => unlessKnown(post, { state: 'retracted', reason: { code: 'deleted' } }),
  },
  restored: {
    moves: { retracted: ['sent'] },
    change: () => ({ state: 'sent', reason: { code: 'restored' } }),
  },
  'revision-refused': {
    moves: { sent: ['sent'], retracted: ['retracted'] },
    change: (post, { error }) => unlessKnown(post, { reason: { code: 'follow-up-refused', error } }),
  },
}

function inChat(complete: boolean, code: 'posted' | 'found'): Change {
  return complete
    ? { state: 'sent', reason: { code } }
    : { state: 'held', reason: { code: 'partly-sent' }, failedSends: 0 }
}

function sendAgain(post: PostStatus, reason: Reason, now: number): Change {
  const failedSends = post.failedSends + 1
  if (failedSends >= MOST_FAILED_SENDS) {
    const error = `${failedSends} tries, the last: ${describeReason(reason)}`
    return { state: 'failed', reason: { code: 'gave-up', error }, failedSends }
  }
  const publishAt = failedSends >= SENDS_BEFORE_YIELDING ? now + YIELD_FOR : post.publishAt
  return { state: 'held', reason, failedSends, publishAt }
}

/** A revision is repeated after a failure or a crash, and then reports what the post already says. */
function unlessKnown(post: PostStatus, change: Change): Change | null {
  return post.reason.code === change.reason?.code ? null : change
}
