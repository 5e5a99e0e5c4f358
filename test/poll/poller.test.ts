import { once } from 'node:events'
import { setTimeout as sleep } from 'node:timers/promises'
import { expect, test, vi } from 'vitest'
import { testSite } from '../support/http.js'
import { createRig } from '../support/rig.js'
import { rss } from '../support/site.js'
import { until } from '../support/until.js'

test('large feeds wait for one that holds the memory budget, and a small feed does not', async () => {
  const [rig, host] = [await (await createRig({ defaults: { hold: 0 } })).start(), await testSite()]
  const padded = (megabytes) => rss([{ title: 'Large' }]) + ' '.repeat(megabytes * 1024 * 1024)
  let stalled: { end: () => void }
  const first = host.handle('/first', (_, response) =>
    response.write(padded(23), () => {
      stalled = response
    }),
  )
  const polled = []
  rig.parts.poller.on('polled', (feedId) => polled.push(feedId))
  const follow = (...urls) => rig.configure({ feeds: [rig.feed.url, ...urls].map((url) => ({ url })) })
  follow(first)
  rig.parts.poller.poll(2)
  await until(() => stalled)
  follow(first, host.serve('/second', padded(2)))
  rig.parts.poller.poll(3)
  for (const count of [1, 2, 3, 4, 5]) {
    rig.publish(`Small ${count}`)
    rig.parts.poller.poll(1)
    await until(() => rig.headlines().length === count)
  }
  expect(new Set(polled)).toEqual(new Set([1]))
  stalled.end()
  await rig.settle()
  expect(polled.filter((feedId) => feedId > 1)).toEqual([2, 3])
  expect(rig.store.reports.feeds('failing')).toEqual([])
})

test('behind a long backlog, a feed that comes due joins at the next tick, and one long overdue within 30 s', async () => {
  const [rig, host] = [await (await createRig({ defaults: { poll_every: '1d' } })).start(), await testSite()]
  const { poller, store, clock } = rig.parts
  const hanging = host.handle('/hangs', () => {})
  const backlog = Array.from({ length: 2002 }, (_, n) => ({ url: `${hanging}#${n}` }))
  rig.configure({ feeds: [{ url: rig.feed.url }, ...backlog] })
  const [lately, overdue] = [2, 3]
  for (const id of [lately, overdue]) store.feeds.update(id, { nextPollAt: clock.now() + 3_600_000 })
  poller.startDue(0)
  expect(poller.pending).toBe(2000)

  store.feeds.update(lately, { nextPollAt: clock.now() - 1000 })
  store.feeds.update(overdue, { nextPollAt: clock.now() - 60_000 })
  poller.startDue(0)
  expect(poller.pending).toBe(2001)
  vi.spyOn(clock, 'elapsed').mockReturnValue(clock.elapsed() + 30_000)
  poller.startDue(0)
  expect(poller.pending).toBe(2002)
})

test('a poll that is due within the second starts at its time, and one at the next whole second with that tick', async () => {
  const rig = await createRig(({ feed, site }) => ({ feeds: [{ url: feed.url }, { url: site.addFeed('/2').url }] }))
  const { poller, store, clock } = (await rig.start()).parts
  const second = Math.ceil(clock.now() / 1000) * 1000
  store.feeds.update(1, { nextPollAt: second + 990 })
  store.feeds.update(2, { nextPollAt: second + 1000 })
  const polled = []
  poller.on('polled', (feedId) => polled.push(feedId))

  const now = vi.spyOn(clock, 'now').mockReturnValue(second + 980)
  rig.scheduler.tick()
  await until(() => polled.length > 0)
  await sleep(50)
  expect(polled).toEqual([1])
  now.mockReturnValue(second + 1002)
  await rig.settle()
  expect(polled).toEqual([1, 2])
})

test('a fetch that hangs gives way in the very tick at which another feed comes due', async () => {
  const [rig, host] = [await (await createRig({ fetch: { concurrency: 1 } })).start(), await testSite()]
  const { poller, store, clock } = rig.parts
  rig.configure({ feeds: [{ url: rig.feed.url }, { url: host.handle('/hangs', () => {}) }] })
  poller.poll(2)
  await until(() => host.requests.length > 0)
  const polled = once(poller, 'polled')
  store.feeds.update(1, { nextPollAt: clock.now() })
  rig.skip('4s')
  rig.scheduler.tick()
  expect((await polled)[0]).toBe(1)
})

async function rigWithLongFeed() {
  const rig = await createRig()
  for (let n = 0; n < 2100; n++) rig.publish(`Old ${n}`)
  return rig.start()
}

test('a long document is compared before its transaction, and its news is posted or withdrawn as any other', async () => {
  const rig = await rigWithLongFeed()
  const { items } = rig.store
  const [search, write] = [vi.spyOn(items, 'resembling'), vi.spyOn(rig.store, 'transaction')]
  rig.publish('Stays')
  const wrong = rig.publish('Wrong')
  rig.parts.poller.poll(1)
  await until(() => rig.post('Wrong'))
  expect(search.mock.invocationCallOrder).toHaveLength(1)
  expect(search.mock.invocationCallOrder[0]).toBeLessThan(write.mock.invocationCallOrder[0])

  rig.feed.withdraw(wrong)
  await rig.pass('11m')
  expect(rig.headlines()).toEqual(['Stays'])
  expect(rig.fate('Wrong')).toBe('withdrawn: left-feed')
  expect(rig.posts).toHaveLength(2102)
})

test('a stop between comparing a long document and storing it is no error, and loses nothing', async () => {
  const rig = await rigWithLongFeed()
  const { poller, store } = rig.parts
  const errors = []
  poller.on('error', (error) => errors.push(error))
  let stopped: Promise<void>
  vi.spyOn(store.items, 'resembling').mockImplementation(() => {
    stopped = sleep(0).then(() => rig.stop())
    return []
  })
  rig.publish('New')
  poller.poll(1)
  await until(() => stopped !== undefined)
  await until(() => poller.pending === 0 || errors.length > 0)
  await stopped
  expect(errors).toEqual([])

  await rig.start()
  await rig.pass('1m', '11m')
  expect(rig.headlines()).toEqual(['New'])
})
