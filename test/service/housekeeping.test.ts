import { expect, test } from 'vitest'
import { cleanUp } from '../../src/service/housekeeping.js'
import { createRig } from '../support/rig.js'

async function passAndClean(rig, duration) {
  await rig.pass(duration)
  await cleanUp(rig.store, rig.clock.now())
}

test('an item is remembered as long as its feed shows it, and 90 days after', async () => {
  const rig = await (await createRig({ defaults: { max_age: '3650d' } })).start()
  rig.publish('Stays')
  const [returns, forgotten] = [rig.publish('Returns'), rig.publish('Forgotten')]
  await rig.pass('1m', '10m')
  await passAndClean(rig, '400d')
  rig.feed.withdraw(returns)
  rig.feed.withdraw(forgotten)
  await rig.pass('1m')

  await passAndClean(rig, '89d')
  expect(rig.store.items.body(rig.post('Forgotten').itemId)).toBeNull()
  expect(rig.post('Forgotten').messageIds).toEqual([419])
  rig.feed.stories.unshift(returns)
  await rig.pass('1m', '10m')
  await passAndClean(rig, '2d')
  await rig.pass('1m', '10m')
  expect(rig.posts.map(({ title }) => title)).toEqual(['Stays', 'Returns'])
  expect(rig.store.deliveries.ofMessage(rig.channel.id, 419)).toBeUndefined()
  expect(rig.headlines()).toEqual(['Stays', 'Returns', 'Forgotten'])
})

test('a feed that is down for months forgets nothing', async () => {
  const rig = await (await createRig({ defaults: { max_age: '3650d' } })).start()
  rig.publish('Posted')
  await rig.pass('1m', '10m')
  rig.feed.outage = 500
  await passAndClean(rig, '200d')
  rig.feed.outage = undefined
  await rig.pass('1h', '1h')
  expect(rig.headlines()).toEqual(['Posted'])
})

test('the queue of a feed that left the config is dropped after a week', async () => {
  const rig = await (await createRig()).start()
  rig.publish('Waiting')
  await rig.pass('1m')
  rig.configure({ feeds: [] })
  await passAndClean(rig, '6d')
  expect(rig.fate('Waiting')).toBe('held: on-hold')
  await passAndClean(rig, '2d')
  expect(rig.fate('Waiting')).toBe('skipped: unsubscribed')
})
