import { expect, test } from 'vitest'
import { createRig } from '../support/rig.js'

const HOUR = 3_600_000

test.each([8, -8])('a digest keeps its hour when the clock jumps by %i hours', async (hours) => {
  const rig = await createRig({ defaults: { digest: '0 9 * * *', timezone: 'UTC' } }, { at: Date.UTC(2027, 0, 5, 22) })
  await rig.start()
  rig.publish('A')
  await rig.pass('1m')
  await rig.jump(hours * HOUR)
  expect(new Date(rig.post('A').publishAt).toISOString()).toBe('2027-01-06T09:00:00.000Z')
})

test('posts held for the morning keep their order after the machine slept', async () => {
  const defaults = { quiet_hours: '23:00-07:00', timezone: 'UTC' }
  const rig = await createRig({ defaults }, { at: Date.UTC(2027, 0, 5, 23, 30) })
  await rig.start()
  rig.publish('A')
  await rig.pass('1m')
  await rig.jump(8 * HOUR)
  rig.publish('B')
  await rig.pass('1m', '11m', '9h')
  expect(rig.headlines()).toEqual(['A', 'B'])
})

test('a clock set back between two runs strands no post and does not silence the chat', async () => {
  const rig = await createRig({ defaults: { post_gap: '10s' } })
  await rig.start()
  rig.publish('A')
  await rig.pass('1m', '10m')
  rig.publish('B')
  await rig.pass('1m')
  await rig.stop()
  const { now, elapsed } = rig.clock
  rig.clock = { now: () => now() - 24 * HOUR, elapsed }
  await rig.start()
  await rig.pass('5m')
  expect(rig.headlines()).toEqual(['A'])
  await rig.pass('6m')
  expect(rig.headlines()).toEqual(['A', 'B'])
})
