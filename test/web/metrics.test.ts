import { expect, test, vi } from 'vitest'
import { serveRig } from './serve.js'

function samples(text) {
  const lines = text.split('\n').filter((line) => line && !line.startsWith('#'))
  return Object.fromEntries(lines.map((line) => line.split(' ')).map(([name, value]) => [name, Number(value)]))
}

test('the metrics follow a post from its hold, through an outage, to the chat', async () => {
  const { rig, text } = await serveRig()
  const scrape = async () => samples(await text('/metrics'))
  rig.publish('A')
  await rig.pass('1m')
  expect(await scrape()).toMatchObject({
    'feedgate_polls_total{outcome="changed"}': 1,
    'feedgate_polls_total{outcome="failed"}': 0,
    'feedgate_posts{state="held"}': 1,
    feedgate_queue_depth: 0,
    feedgate_queue_oldest_seconds: 0,
    feedgate_feeds: 1,
    feedgate_feeds_failing: 0,
  })

  rig.feed.outage = 500
  await rig.pass('12m')
  const during = await scrape()
  expect(during).toMatchObject({ feedgate_queue_depth: 1, feedgate_feeds_failing: 1 })
  expect(during['feedgate_polls_total{outcome="failed"}']).toBeGreaterThan(0)
  expect(during.feedgate_queue_oldest_seconds).toBeGreaterThanOrEqual(120)

  rig.feed.outage = undefined
  await rig.pass('5m')
  expect(await scrape()).toMatchObject({
    'feedgate_posts{state="held"}': 0,
    'feedgate_posts{state="sent"}': 1,
    'feedgate_publish_lag_seconds_bucket{le="300"}': 0,
    'feedgate_publish_lag_seconds_bucket{le="900"}': 1,
    feedgate_queue_depth: 0,
    feedgate_feeds_failing: 0,
  })
})

test('every name starts with feedgate_, and no label tells of a feed or a chat', async () => {
  const { text } = await serveRig()
  const all = samples(await text('/metrics'))
  for (const name of Object.keys(all)) expect(name).toMatch(/^feedgate_\w+(\{(outcome|state|le)="[\w.+]+"\})?$/)
  expect(all.feedgate_process_resident_memory_bytes).toBeGreaterThan(1e7)
})

test('a stall of the event loop is measured', async () => {
  const { text } = await serveRig()
  Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 600)
  await expect
    .poll(async () => samples(await text('/metrics')).feedgate_event_loop_delay_seconds_sum)
    .toBeGreaterThan(0.3)
})

test('a large count is made once a minute', async () => {
  const { rig, text } = await serveRig()
  let sent = 1_000_000
  vi.spyOn(rig.store.reports, 'countPosts').mockImplementation((state) => (state === 'sent' ? sent++ : 0))
  const scrape = async () => samples(await text('/metrics'))['feedgate_posts{state="sent"}']
  expect([await scrape(), await scrape()]).toEqual([1_000_000, 1_000_000])
  await rig.pass('1m')
  expect(await scrape()).toBe(1_000_001)
})
