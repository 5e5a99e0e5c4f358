import { setTimeout as sleep } from 'node:timers/promises'
import { describeReason } from '../domain/reason.js'
import { UserError } from '../errors.js'
import type { Post } from '../store/posts.js'
import { cleanUp } from './housekeeping.js'
import type { Parts } from './parts.js'

const LOOK_EVERY = 50

/** Polls every feed once and sends what is due. Fails if no feed could be read, or if a chat takes no posts. */
export async function runOnce(
  parts: Parts,
  stopping: AbortSignal,
  onProgress: (done: number, total: number) => void,
): Promise<void> {
  const { store, subscriptions, poller, outbox, clock, log } = parts
  const began = clock.now()
  const feedIds = subscriptions.feedIds().filter((id) => (store.feeds.get(id).retryAt ?? 0) <= clock.now())
  const outcomes = new Map<number, string>()
  let sent = 0
  poller.on('polled', (feedId, outcome) => onProgress(outcomes.set(feedId, outcome).size, feedIds.length))
  outbox.on('sent', () => sent++)

  for (const feedId of feedIds) poller.poll(feedId)
  while (poller.pending > 0 && !stopping.aborted) {
    await sleep(LOOK_EVERY)
    poller.abortSlowFetches()
  }
  if (!stopping.aborted) outbox.startDue(0)
  while ((outbox.busy || poller.pending > 0) && !stopping.aborted) await sleep(LOOK_EVERY)
  if (stopping.aborted) return
  await cleanUp(store, clock.now(), stopping)

  const failed = [...outcomes.values()].filter((outcome) => outcome === 'failed').length
  log.info({ feeds: outcomes.size, failed, sent, held: store.reports.countPosts('held') }, 'done')
  if (failed > 0 && failed === outcomes.size) throw new UserError('No feed could be read. "feedgate check" says why.')
  const stuck = stuckPost(parts, sent)
  if (stuck) throw new UserError(`A due post for ${stuck.chat} ${describeReason(stuck.reason)}`)
  const lost = lastFailedPost(parts, began)
  if (lost) throw new UserError(`Post ${lost.id} for ${lost.chat} failed. ${describeReason(lost.reason)}`)
}

/** A post that waits for a paused chat, or for Telegram when that took no post at all. */
function stuckPost({ store, subscriptions, chats }: Parts, sent: number): Post | undefined {
  const pausedChats = store.alerts
    .active()
    .flatMap(({ alert }) => (alert.code === 'chat-paused' ? chats.canonical(alert.chat) : []))
  const isStuck = ({ reason, chat }: Post) =>
    reason.code === 'chat-paused'
      ? pausedChats.includes(chats.canonical(chat))
      : reason.code === 'send-later' && sent === 0
  return store.posts.inState('held').find((post) => isStuck(post) && subscriptions.get(post.subscriptionId))
}

/** A post that failed in this run, with none sent after it to show that its chat works. */
function lastFailedPost({ store, chats, clock }: Parts, began: number): Post | undefined {
  const isLast = ({ chat, changedAt }: Post) => changedAt > chats.lastPostAt(chats.canonical(chat), clock.now())
  return store.posts.inState('failed').findLast((post) => post.changedAt >= began && isLast(post))
}
