import { expect, test } from 'vitest'
import { createRig } from '../support/rig.js'

test('a feed taken out of the file stops, and when put back soon gets what it missed and repeats nothing', async () => {
  const rig = await (await createRig()).start()
  const { feeds } = rig.config
  rig.publish('Before')
  await rig.pass('1m', '10m')
  rig.configure({ feeds: [] })
  const fetches = rig.feed.requests.length
  rig.publish('Meanwhile')
  await rig.pass('1h')
  expect(rig.feed.requests).toHaveLength(fetches)
  rig.configure({ feeds })
  await rig.pass('1m', '10m')
  expect(rig.headlines()).toEqual(['Before', 'Meanwhile'])
})

test('a chat that joins a known feed has a first poll of its own', async () => {
  const rig = await (await createRig()).start()
  const late = rig.telegram.addChannel()
  rig.publish('Before')
  await rig.pass('1m')
  rig.configure({ feeds: [{ url: rig.feed.url }, { url: rig.feed.url, chat: late.id }] })
  await rig.settle()
  rig.publish('After')
  await rig.pass('1m', '10m')
  expect([rig.headlines(), rig.headlines(late)]).toEqual([['Before', 'After'], ['After']])
})

test('a named feed that moves to another address keeps its queue and repeats nothing', async () => {
  const rig = await createRig(({ feed }) => ({ feeds: [{ url: feed.url, name: 'city' }] }))
  await rig.start()
  rig.publish('Posted')
  await rig.pass('1m', '10m')
  rig.publish('Waiting')
  await rig.pass('1m')
  const moved = Object.assign(rig.site.addFeed('/moved.xml'), { stories: rig.feed.stories })
  rig.feed.outage = 410
  rig.configure({ feeds: [{ url: moved.url, name: 'city' }] })
  await rig.pass('1m', '10m')
  expect(rig.headlines()).toEqual(['Posted', 'Waiting'])
})

test('an override beats the file, survives a restart, and can be reset', async () => {
  const rig = await (await createRig()).start()
  rig.parts.subscriptions.override(1, 'hold', '1h')
  await rig.stop()
  await rig.start()
  expect(rig.parts.subscriptions.get(1).options.hold).toBe(3_600_000)
  expect(rig.parts.subscriptions.override(1, 'hold', undefined).options.hold).toBe(600_000)
})

test('a model file that is missing is refused, and the running config stays', async () => {
  const rig = await (await createRig()).start()
  expect(() => rig.configure({ defaults: { model: 'missing.json' } })).toThrow(/missing\.json/)
  rig.publish('Still posted')
  await rig.pass('1m', '10m')
  expect(rig.headlines()).toEqual(['Still posted'])
})

test('an entry that /set sent elsewhere keeps its options when another subscription takes its old route', async () => {
  const rig = await createRig(({ feed }) => ({ feeds: [{ url: feed.url, name: 'city', hold: '1h' }] }))
  rig.telegram.addChannel({ username: 'other' })
  await rig.start()
  rig.parts.subscriptions.override(1, 'chat', '@other')
  rig.parts.subscriptions.add({ url: rig.feed.url, name: null, chat: '@news', topic: null })
  await rig.stop()
  await rig.start()
  expect(rig.parts.subscriptions.all()).toMatchObject([
    { chat: '@other', name: 'city', origin: 'file', options: { hold: 3_600_000 } },
    { chat: '@news', name: null, origin: 'chat', options: { hold: 600_000 } },
  ])
})
