import { expect, onTestFinished, test } from 'vitest'
import { runOnce } from '../../src/service/once.js'
import { faults } from '../support/bot-api.js'
import { createRig } from '../support/rig.js'
import { createWorld } from '../support/service.js'

test.each([
  ['sits out a short post_gap', '3s', undefined, 2],
  ['leaves the posts behind a long post_gap to the next run', '1h', undefined, 1],
  ['sits out a short 429', 0, faults.flood(3), 2],
])('a single run %s', async (_, gap, fault, sent) => {
  const world = await createWorld({ defaults: { hold: 0, backlog: 2, post_gap: gap } })
  onTestFinished(world.close)
  for (const title of ['A', 'B']) world.feed.publish(title)
  if (fault) world.telegram.inject('sendMessage', fault)
  const { code } = await world.service.start(['--once']).exited
  expect([code, world.channel.texts.length]).toEqual([0, sent])
})

test('a single run does not fail over the stuck post of a feed that has left the config', async () => {
  const rig = await (await createRig({ defaults: { hold: 0, chat: '@gone' } })).start()
  rig.publish('A')
  await rig.pass('1m')
  const run = () => runOnce(rig.parts, new AbortController().signal, () => {})
  await expect(run()).rejects.toThrow('A due post for @gone')
  rig.configure({ feeds: [{ url: rig.site.addFeed('/other.xml').url, chat: '@news' }] })
  await expect(run()).resolves.toBeUndefined()
})

test.each([
  ['Logged out', ['A'], 'held'],
  ['Bad Request: SOMETHING_NEW', ['A'], 'failed'],
  ['Bad Request: SOMETHING_NEW', ['A', 'B', 'C'], 'held'],
])(
  'a single run fails when one chat answers %s to %j, although another takes its posts',
  async (error, titles, state) => {
    const rig = await createRig(({ telegram, feed }) => ({
      defaults: { hold: 0 },
      feeds: [{ url: feed.url }, { url: feed.url, chat: telegram.addChannel().id }],
    }))
    await rig.start()
    rig.telegram.inject('sendMessage', faults.refuse(400, error), { chat: '@news', times: Infinity })
    for (const title of titles) rig.publish(title)
    await expect(runOnce(rig.parts, new AbortController().signal, () => {})).rejects.toThrow(error)
    expect(rig.posts.map((post) => post.state).sort()).toEqual(
      [state, 'sent'].flatMap((each) => titles.map(() => each)),
    )
  },
)

test('a single run succeeds when a post fails alone and the next goes out', async () => {
  const rig = await (await createRig({ defaults: { hold: 0 } })).start()
  rig.telegram.inject('sendMessage', faults.refuse(400, 'Bad Request: SOMETHING_NEW'), { times: 2 })
  for (const title of ['A', 'B']) rig.publish(title)
  await runOnce(rig.parts, new AbortController().signal, () => {})
  expect([rig.fate('A'), rig.fate('B')]).toEqual(['failed: refused', 'sent: posted'])
})
