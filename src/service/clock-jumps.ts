import type { Clock } from '../domain/clock.js'
import type { Log } from '../log.js'
import type { Chats } from '../store/known-chats.js'
import type { Store } from '../store/store.js'
import type { Subscriptions } from '../subscription/registry.js'

interface Jump {
  before: number
  delta: number
}

interface JumpParts {
  store: Store
  chats: Chats
  subscriptions: Subscriptions
  log: Log
}

/** A smaller change of the clock is ignored. */
const JUMP = 10_000

/** Returns a function that tells whether the time of day has jumped since its last call. */
export function watchForJumps(clock: Clock): () => Jump | null {
  let offset = clock.now() - clock.elapsed()
  return () => {
    const now = clock.now()
    const delta = Math.round(now - clock.elapsed() - offset)
    offset += delta
    return Math.abs(delta) < JUMP ? null : { before: now - delta, delta }
  }
}

/** Shifts the stored times, so that a jump of the clock makes no post go out early or late. */
export function followJump({ store, chats, subscriptions, log }: JumpParts, { before, delta }: Jump): void {
  log.warn({ seconds: Math.round(delta / 1000) }, 'the clock jumped; waiting posts keep their remaining time')
  store.transaction(() => {
    store.maintenance.shiftDueTimes(before, delta)
    chats.shiftTimes(delta)
    for (const post of [...store.posts.inState('held'), ...store.posts.inState('review')]) {
      const options = subscriptions.get(post.subscriptionId)?.options
      store.posts.report(post, { kind: 'clock-jumped', delta }, options, before + delta)
    }
  })
}

/** Between two runs, a jump forward cannot be told from downtime. A jump back can. */
export function followJumpSinceLastRun(parts: JumpParts, now: number): void {
  const before = parts.store.feeds.lastPolledAt()
  if (before - now >= JUMP) followJump(parts, { before, delta: now - before })
}
