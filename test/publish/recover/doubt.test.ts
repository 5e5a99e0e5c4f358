import { describe, test } from 'vitest'
import { faults } from '../../support/bot-api.js'
import { createRig } from '../../support/rig.js'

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

/** A send whose connection is cut, and that takes effect when the test calls `land`. */
function inLimbo() {
  const limbo = {
    land: undefined,
    fault: ({ act, response }) => {
      response.destroy()
      limbo.land = act
    },
  }
  return limbo
}

/** Has the look-up's copies refused for as long as `isDown` says. */
const floodLookUp = ({ telegram }, isDown) =>
  telegram.inject('forwardMessage', faults.flood(20), { times: Infinity, when: isDown })

describe.concurrent('a send that was given up on', () => {
  test('is deleted when it lands after its resend', async ({ expect, onTestFinished }) => {
    const limbo = inLimbo()
    const rig = await withFault(limbo.fault, onTestFinished)
    await rig.pass('30s')
    await limbo.land()
    expect(rig.headlines()).toEqual(['A', 'B', 'C', 'B'])
    await rig.pass('1m')
    expect(rig.headlines()).toEqual(['A', 'B', 'C'])
    expect(rig.post('B').messageIds).toEqual([418])
  })

  test.for([-1, 3])('is deleted on time when the clock jumps by %i days', async (days, { expect, onTestFinished }) => {
    const limbo = inLimbo()
    const rig = await withFault(limbo.fault, onTestFinished)
    await rig.jump(days * 86_400_000)
    await rig.pass('30s')
    await limbo.land()
    await rig.pass('1m')
    expect(rig.headlines()).toEqual(['A', 'B', 'C'])
  })

  test('is deleted after a restart that came before the clean-up', async ({ expect, onTestFinished }) => {
    let isDown = true
    const rig = await withFault(faults.dropReply(), onTestFinished, undefined, (rig) => floodLookUp(rig, () => isDown))
    expect(rig.headlines()).toEqual(['A', 'B', 'B', 'C'])
    await rig.stop()
    isDown = false
    await rig.pass('1h')
    await rig.start()
    expect(rig.headlines()).toEqual(['A', 'B', 'C'])
    expect(rig.post('B').messageIds).toEqual([419])
  })

  test('is deleted at a later try when the deletion fails', async ({ expect, onTestFinished }) => {
    const rig = await (await createRig({ telegram: { admins: [111] } }, { finished: onTestFinished })).start()
    rig.publish('A')
    rig.telegram.inject('sendMessage', faults.dropReply())
    rig.telegram.inject(/^delete/, faults.failedLookUp(30), { chat: '@news' })
    await rig.pass('1m', '10m')
    expect(rig.headlines()).toEqual(['A', 'A'])
    await rig.pass('1m')
    expect(rig.headlines()).toEqual(['A'])
  })

  test('is deleted under each title that its story had', async ({ expect, onTestFinished }) => {
    const rig = await (await createRig({ telegram: { admins: [111] } }, { finished: onTestFinished })).start()
    const story = rig.publish('Version 1')
    for (const title of ['Version 2', 'Version 3']) {
      rig.telegram.inject('sendMessage', async (exchange) => {
        story.title = title
        await faults.dropReply()(exchange)
        rig.parts.poller.poll(1)
      })
    }
    await rig.pass('1m', '10m', '1m')
    expect(rig.channel.history).toHaveLength(3)
    expect(rig.headlines()).toEqual(['Version 3'])
  })

  test.for(['ask', 'skip'])(
    'becomes sent when it lands after on_unknown = %s',
    async (on_unknown, { expect, onTestFinished }) => {
      const limbo = inLimbo()
      const rig = await withFault(limbo.fault, onTestFinished, { admins: [111], on_unknown })
      await limbo.land()
      await rig.pass('1m')
      expect(rig.post('B')).toMatchObject({ state: 'sent', reason: { code: 'found' }, messageIds: [419] })
      expect(rig.alerts).toEqual([])
    },
  )

  test.for([
    ['keep', 'sent: found', ['A', 'C', 'B']],
    ['delete', 'retracted: deleted', ['A', 'C']],
  ])(
    'follows on_removed = %s if its story went meanwhile',
    async ([on_removed, fate, shown], { expect, onTestFinished }) => {
      const limbo = inLimbo()
      const rig = await withFault(limbo.fault, onTestFinished, undefined, (rig) => {
        rig.configure({ defaults: { on_removed } })
        rig.telegram.inject('forwardMessage', async ({ act, reply }) => {
          rig.feed.withdraw(rig.feed.stories[1])
          rig.parts.poller.poll(1)
          reply(await act())
        })
      })
      expect(rig.fate('B')).toBe('withdrawn: left-feed')
      await limbo.land()
      await rig.pass('1m', '1m')
      expect(rig.fate('B')).toBe(fate)
      expect(rig.headlines()).toEqual(shown)
    },
  )

  test("is forgotten after ten minutes, and others' posts are left alone", async ({ expect, onTestFinished }) => {
    const rig = await withFault(faults.dropRequest(), onTestFinished)
    rig.channel.addHumanPost('B is out')
    await rig.pass('1m', '10m')
    const looks = rig.telegram.callsOf('forwardMessage').length
    await rig.pass('1h')
    expect(rig.telegram.callsOf('forwardMessage')).toHaveLength(looks)
    expect(rig.channel.messages).toHaveLength(4)
  })

  test('does not cost the post when its resend gets no id', async ({ expect, onTestFinished }) => {
    const rig = await withFault(faults.dropRequest(), onTestFinished, undefined, ({ telegram }) => {
      telegram.inject('sendMessage', async ({ act, reply }) => reply({ ...(await act()), message_id: 0 }))
    })
    await rig.pass('1m', '10m')
    expect(rig.headlines()).toEqual(['A', 'B', 'C'])
  })
})

test('a doubtful send is found although Telegram sits out a flood wait at each read', async ({
  expect,
  onTestFinished,
}) => {
  const rig = await withFault(faults.dropReply(), onTestFinished, { admins: [111], on_unknown: 'ask' }, (rig) => {
    for (const text of ['One', 'Two', 'Three']) rig.channel.addHumanPost(text)
    const { elapsed } = rig.clock
    let waited = 0
    rig.clock.elapsed = () => elapsed() + waited
    const slowly = async ({ act, reply }) => {
      waited += 8000
      reply(await act())
    }
    rig.telegram.inject('forwardMessage', slowly, { times: Infinity })
  })
  expect(rig.fate('B')).toBe('sent: found')
  expect(rig.headlines()).toEqual(['A', 'B', 'C'])
})

test('a copy that could not be deleted goes with the next one', async ({ expect, onTestFinished }) => {
  const rig = await withFault(faults.dropReply(), onTestFinished, undefined, ({ telegram, channel }) => {
    channel.addHumanPost('Good morning')
    telegram.inject(/^delete/, faults.serverError())
  })
  expect(rig.telegram.admin.history).toHaveLength(2)
  expect(rig.telegram.admin.messages).toEqual([])
})

test('the look-up puts no copy into an admin chat that has readers', async ({ expect, onTestFinished }) => {
  const rig = await withFault(faults.dropReply(), onTestFinished, { admins: [111], admin_chat: '@news' })
  expect(rig.fate('B')).toBe('sent: found')
  expect(new Set(rig.telegram.callsOf('forwardMessage').map(({ params }) => Number(params.chat_id)))).toEqual(
    new Set([111]),
  )
})
