import { setTimeout as sleep } from 'node:timers/promises'
import { describeReason } from '../domain/reason.js'
import { UserError } from '../errors.js'
import type { Post } from '../store/posts.js'
import { cleanUp } from './housekeeping.js'
import type { Parts } from './parts.js'

const LOOK_EVERY = 50
const STUCK = new Set(['chat-paused', 'send-later'])

/** Polls every feed once and sends what is due. Fails if no feed could be read, or if Telegram took no post. */
export async function runOnce(
  { store, subscriptions, poller, outbox, clock, log }: Parts,
  stopping: AbortSignal,
  onProgress: (done: number, total: number) => void,
): Promise<void> {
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
  const isStuck = ({ reason, subscriptionId }: Post) => STUCK.has(reason.code) && subscriptions.get(subscriptionId)
  const stuck = sent === 0 && store.posts.inState('held').find(isStuck)
  if (stuck) throw new UserError(`A due post for ${stuck.chat} ${describeReason(stuck.reason)}`)
}
