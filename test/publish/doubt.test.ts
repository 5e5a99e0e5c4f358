import { describe, test } from 'vitest'
import { faults } from '../support/bot-api.js'
import { createRig } from '../support/rig.js'

/** Posts A, then B and C, where the first send of B meets the fault. */
async function withFault(fault, finished, telegram = { admins: [111] }, prepare = () => {}) {
  const rig = await (await createRig({ telegram }, { finished })).start()
  rig.publish('A')
  await rig.pass('1m', '10m')
  rig.publish('B')
  rig.publish('C')
  rig.telegram.inject('sendMessage', fault)
  prepare(rig)
  await rig.pass('1m', '10m')
  return rig
}

describe.concurrent('a doubtful send', () => {
  test.for([
    ['a dropped reply', faults.dropReply()],
    ['a 500', faults.serverError({ landed: true })],
    ["a proxy's error page", faults.badGateway({ landed: true })],
    ['a late landing', faults.landLate(2500)],
  ])('is found after %s, and the order is kept', async ([, fault], { expect, onTestFinished }) => {
    const rig = await withFault(fault, onTestFinished)
    expect(rig.headlines()).toEqual(['A', 'B', 'C'])
    expect(rig.post('B')).toMatchObject({ state: 'sent', reason: { code: 'found' }, messageIds: [418] })
    expect(rig.telegram.admin.messages).toEqual([])
    expect(rig.telegram.callsOf('forwardMessage').every(({ params }) => params.disable_notification)).toBe(true)
  })

  test("is found behind other people's posts and gaps in the ids", async ({ expect, onTestFinished }) => {
    const rig = await withFault(faults.dropReply(), onTestFinished, undefined, ({ channel }) => {
      channel.addHumanPost('Good morning')
      channel.addHumanPost('Oops').deleted = true
      channel.addHumanPost('B is coming')
    })
    expect(rig.post('B').messageIds).toEqual([421])
    expect(rig.headlines()).toEqual(['A', 'B', 'C'])
  })

  test.for([
    ['resend', 'sent: posted', ['A', 'B', 'C']],
    ['ask', 'unknown: doubt-ask', ['A', 'C']],
    ['skip', 'skipped: doubt-skip', ['A', 'C']],
  ])('that is not found follows on_unknown = %s', async ([on_unknown, fate, shown], { expect, onTestFinished }) => {
    const rig = await withFault(faults.dropRequest(), onTestFinished, { admins: [111], on_unknown })
    expect(rig.fate('B')).toBe(fate)
    expect(rig.headlines()).toEqual(shown)
    expect(rig.alerts).toEqual(on_unknown === 'ask' ? ['post-unknown'] : [])
  })

  test('is repeated when there is no admin chat to look with', async ({ expect, onTestFinished }) => {
    const rig = await withFault(faults.dropReply(), onTestFinished, {})
    expect(rig.headlines()).toEqual(['A', 'B', 'B', 'C'])
  })

  test("leaves no repeat when it was the chat's very first post", async ({ expect, onTestFinished }) => {
    const rig = await (await createRig({ telegram: { admins: [111] } }, { finished: onTestFinished })).start()
    rig.publish('A')
    rig.telegram.inject('sendMessage', faults.dropReply())
    await rig.pass('1m', '10m')
    expect(rig.headlines()).toEqual(['A'])
    expect(rig.post('A').messageIds).toEqual([rig.channel.messages[0].message_id])
  })

  test('stays undecided while Telegram is down', async ({ expect, onTestFinished }) => {
    let isDown = true
    const rig = await withFault(faults.dropReply(), onTestFinished, { on_unknown: 'skip' }, ({ telegram }) => {
      telegram.inject('getMe', faults.badGateway(), { times: Infinity, when: () => isDown })
    })
    expect(rig.fate('B')).toBe('unknown: doubtful')
    isDown = false
    await rig.pass('1m')
    expect(rig.headlines()).toEqual(['A', 'B', 'C'])
  })
})
