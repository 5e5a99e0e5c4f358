import { Counter, Gauge, Histogram, Registry } from 'prom-client'
import { POST_STATES } from '../domain/post.js'
import { ExpiringCache } from './expiring-cache.js'
import type { WebParts } from './web-parts.js'

const LAG_BUCKETS = [0.5, 1, 2, 5, 10, 30, 60, 300, 900, 3600, 21_600]
const DELAY_BUCKETS = [0.005, 0.025, 0.1, 0.25, 1, 5]
const SAMPLE_EVERY = 250
/** Counting takes time in proportion to the count, so a large one is reused. */
const LARGE_COUNT = 10_000
const RECOUNT_AFTER = 60_000

/** Starts measuring. Every label's value is a word of feedgate's own, never one from a feed or the config. */
export function startMetrics(parts: WebParts): { registry: Registry; stop: () => void } {
  const registry = new Registry()
  countEvents(parts, registry)
  gaugeState(parts, registry)
  return { registry, stop: watchEventLoop(registry) }
}

function countEvents({ poller, outbox, clock }: WebParts, registry: Registry): void {
  const polls = new Counter({
    name: 'feedgate_polls_total',
    help: 'Finished polls and re-checks, by outcome.',
    labelNames: ['outcome'],
    registers: [registry],
  })
  for (const outcome of ['changed', 'unchanged', 'failed']) polls.inc({ outcome }, 0)
  poller.on('polled', (_feedId, outcome) => polls.inc({ outcome }))

  const lag = new Histogram({
    name: 'feedgate_publish_lag_seconds',
    help: 'Time from the end of the hold until the post was sent.',
    buckets: LAG_BUCKETS,
    registers: [registry],
  })
  outbox.on('sent', ({ publishAt }) => lag.observe(Math.max(clock.now() - publishAt, 0) / 1000))
}

function gaugeState({ store, subscriptions, poller, clock }: WebParts, registry: Registry): void {
  const gauge = (name: string, help: string, read: () => number) =>
    new Gauge({
      name,
      help,
      registers: [registry],
      collect() {
        this.set(read())
      },
    })
  const counts = new ExpiringCache<number>(clock, (count) => (count > LARGE_COUNT ? RECOUNT_AFTER : 0))
  new Gauge({
    name: 'feedgate_posts',
    help: 'Stored posts, by state.',
    labelNames: ['state'],
    registers: [registry],
    collect() {
      for (const state of POST_STATES) {
        const count = counts.get(state, () => store.reports.countPosts(state))
        this.set({ state }, count)
      }
    },
  })
  gauge('feedgate_queue_depth', 'Posts whose hold is over and that wait to be sent.', () =>
    counts.get('overdue', () => store.webQueries.countOverdue(clock.now())),
  )
  gauge('feedgate_queue_oldest_seconds', 'How long ago the hold of the oldest of them ended.', () => {
    const now = clock.now()
    return Math.max(now - (store.webQueries.firstPublishAt() ?? now), 0) / 1000
  })
  gauge('feedgate_feeds', 'Feeds that are being polled.', () => subscriptions.feedIds().length)
  gauge('feedgate_feeds_failing', 'Feeds whose last poll failed.', () => store.webQueries.failingFeeds())
  gauge('feedgate_polls_pending', 'Polls that are running or waiting for a place.', () => poller.pending)
  gauge('feedgate_process_resident_memory_bytes', 'Resident memory.', () => process.memoryUsage.rss())
  gauge('feedgate_process_heap_used_bytes', 'JavaScript heap in use.', () => process.memoryUsage().heapUsed)
  gauge('feedgate_process_start_time_seconds', 'Unix time of the start.', () => performance.timeOrigin / 1000)
}

/** Not Node's own monitor, which must be reset at each scrape and so cannot serve two scrapers. */
function watchEventLoop(registry: Registry): () => void {
  const delay = new Histogram({
    name: 'feedgate_event_loop_delay_seconds',
    help: 'How late a timer fires, sampled four times a second.',
    buckets: DELAY_BUCKETS,
    registers: [registry],
  })
  let last = performance.now()
  const timer = setInterval(() => {
    const now = performance.now()
    delay.observe(Math.max(now - last - SAMPLE_EVERY, 0) / 1000)
    last = now
  }, SAMPLE_EVERY)
  return () => clearInterval(timer)
}
