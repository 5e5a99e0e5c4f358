import { expect, onTestFinished, test } from 'vitest'
import { redirect, testSite } from '../../support/http.js'
import { createRig } from '../../support/rig.js'
import { createWorld } from '../../support/service.js'
import { rss } from '../../support/site.js'

const refuse = (status, seconds) => (_, response) => response.writeHead(status, { 'retry-after': seconds }).end()

/** `count` feeds on a host of their own that serves one request in `period`. */
async function limitedHost(count, period, now) {
  const host = await testSite()
  let free = 0
  const feeds = Array.from({ length: count }, (_, n) => {
    const feed = { stories: [{ id: `${n}`, title: `Old ${n}` }] }
    feed.url = host.handle(`/${n}`, (request, response) => {
      if (now() < free) return refuse(429, Math.ceil((free - now()) / 1000))(request, response)
      free = now() + period
      response.end(rss(feed.stories))
    })
    return feed
  })
  const served = () => host.requests.filter(({ status }) => status === 200).map(({ path }) => path)
  return { host, feeds, served, entries: feeds.map(({ url }) => ({ url })) }
}

async function limitedRig(count, period, config = {}) {
  const rig = await createRig(config)
  const limited = await limitedHost(count, period, rig.clock.now)
  rig.configure({ feeds: [{ url: rig.feed.url }, ...limited.entries] })
  return { rig: await rig.start(), ...limited }
}

const times = (count, step) => Array(count).fill(step)

test('dozens of feeds on a host that limits them each get a turn, with no alert and few refusals', async () => {
  const { rig, host, served } = await limitedRig(36, 10_000)
  for (let step = 0; step < 160 && served().length < 36; step++) {
    await rig.pass('4s')
    expect(rig.scheduler.problem()).toBeNull()
  }
  expect(new Set(served()).size).toBe(36)
  expect(host.requests.length - served().length).toBeLessThan(12)
  expect(rig.alerts).toEqual([])
})

test('a re-check goes ahead of the polls that wait for the host', async () => {
  const { rig, feeds, served } = await limitedRig(30, 10_000, { defaults: { backlog: 1, hold: '30s' } })
  await rig.pass(...times(14, '4s'))
  expect(rig.headlines()[0]).toBe(`Old ${served()[0].slice(1)}`)
  expect(served().length).toBeLessThan(feeds.length / 4)
})

test.each([429, 503])('a %i rests the host across a restart, and nothing else waits or fails', async (status) => {
  const [rig, host] = [await createRig({ fetch: { concurrency: 1 }, defaults: { hold: 0 } }), await testSite()]
  const urls = times(6).map((_, n) => host.handle(`/${n}`, refuse(status, 3600)))
  rig.configure({ feeds: [...urls, rig.feed.url].map((url) => ({ url })) })
  await rig.start()
  await rig.pass('20m')
  expect(rig.scheduler.problem()).toBeNull()
  await rig.stop()
  await rig.start()
  rig.publish('Elsewhere')
  await rig.pass('20m')
  expect([host.requests.length, rig.headlines()]).toEqual([1, ['Elsewhere']])
  expect(rig.store.reports.feeds('failing')).toHaveLength(1)
  for (const n of urls.keys()) host.serve(`/${n}`, rss([{ title: 'Back' }]))
  await rig.pass('21m', ...times(6, '2s'))
  expect(new Set(host.requests.slice(1).map(({ path }) => path)).size).toBe(6)
})

test('the host that rests is the one that a redirect leads to', async () => {
  const [rig, host] = [await createRig({ fetch: { concurrency: 1 } }), await testSite()]
  const moved = (n) => rig.site.handle(`/${n}`, redirect(302, host.handle(`/${n}`, refuse(429, 3600))))
  rig.configure({ feeds: [moved(1), moved(2), rig.feed.url].map((url) => ({ url })) })
  await rig.start()
  expect([host.requests.length, rig.feed.requests.length]).toEqual([1, 1])
})

test('one feed that always refuses is reported, and ceases to rest its host', async () => {
  const rig = await createRig()
  rig.configure({ feeds: [{ url: rig.site.handle('/bad', refuse(503, 300)) }, { url: rig.feed.url }] })
  await rig.start()
  await rig.pass(...times(25, '1m'))
  const before = rig.feed.requests.length
  await rig.pass(...times(30, '1m'))
  expect(rig.alerts).toEqual(['feed-failing'])
  expect(rig.feed.requests.length - before).toBeGreaterThan(27)
})

test('runs that are too short for every turn begin with the feeds that were left out', async () => {
  const { rig, served } = await limitedRig(5, 60_000, { fetch: { concurrency: 1 } })
  for (let run = 0; run < 9; run++) {
    // As in a single run, the feeds are asked for in the order of their ids.
    for (const id of rig.parts.subscriptions.feedIds()) rig.store.feeds.update(id, { nextPollAt: id })
    await rig.stop()
    await rig.pass('3m')
    await rig.start()
  }
  expect(new Set(served()).size).toBe(5)
})

test.each([
  ['sits out short waits', 500, 3],
  ['leaves the feeds behind a long rest to the next run', 600_000, 1],
])('a single run %s', async (_, period, read) => {
  const { entries, served } = await limitedHost(3, period, Date.now)
  const world = await createWorld({ feeds: entries })
  onTestFinished(world.close)
  const { code } = await world.service.start(['--once']).exited
  expect([code, served().length]).toEqual([0, read])
})
