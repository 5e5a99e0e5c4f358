import { expect, test } from 'vitest'
import { faults } from '../../support/bot-api.js'
import { createRig } from '../../support/rig.js'
import { rss } from '../../support/site.js'

const UNKNOWN = 'SOMETHING_NEVER_SEEN'
const PAUSED = 'held: chat-paused'
const numbered = (stem, count) => Array.from({ length: count }, (_, n) => `${stem} ${n + 1}`)

async function started(defaults = {}) {
  return (await createRig({ defaults: { hold: 0, template: 'summary', ...defaults } })).start()
}

async function publish(rig, ...titles) {
  for (const title of titles) rig.publish(title)
  await rig.pass('1m')
}

async function restart(rig) {
  await rig.stop()
  await rig.start()
}

const refuse = (rig, pattern, wording = UNKNOWN) =>
  rig.telegram.inject('sendMessage', faults.refuse(400, `Bad Request: ${wording}`), {
    times: Infinity,
    when: ({ params }) => pattern.test(params.text),
  })

test('three refused posts pause the chat, and all go out whole and in order once it works', async () => {
  const rig = await started()
  const titles = numbered('Story', 8)
  const picture = `${rig.site.url}/a.png`
  rig.channel.refusal = UNKNOWN
  for (const title of titles) rig.publish(title, { enclosure: { url: picture, type: 'image/png' } })
  await rig.pass('1m', ...Array(5).fill('5m'))
  expect(titles.map((title) => rig.fate(title))).toEqual(titles.map(() => PAUSED))
  expect(rig.alerts).toEqual(['chat-paused'])

  rig.channel.restore()
  await rig.pass('5m')
  expect(rig.headlines()).toEqual(titles)
  for (const { file, caption_entities } of rig.channel.messages) {
    expect([file.url, caption_entities]).toEqual([
      picture,
      expect.arrayContaining([expect.objectContaining({ type: 'bold' })]),
    ])
  }
  expect([rig.alerts, rig.store.settings.get('refusals')]).toEqual([[], {}])
})

test('the count and the pause outlive restarts, and a dropped post stays dropped', async () => {
  const rig = await started()
  rig.channel.refusal = UNKNOWN
  for (const title of ['Dropped', 'A']) {
    await publish(rig, title)
    await restart(rig)
  }
  expect(rig.alerts).toEqual(['post-failed', 'post-failed'])
  rig.decide('Dropped', 'drop')
  await publish(rig, 'B')
  await restart(rig)
  await publish(rig, 'C')
  expect(['A', 'B', 'C'].map((title) => rig.fate(title))).toEqual([PAUSED, PAUSED, PAUSED])
  rig.channel.restore()
  await restart(rig)
  expect(rig.headlines()).toEqual(['A', 'B', 'C'])
})

test('a post that falls due during the pause does not overtake', async () => {
  const rig = await started()
  rig.channel.refusal = UNKNOWN
  await publish(rig, 'A', 'B', 'C')
  await rig.pass(...Array(7).fill('5m'))
  rig.channel.restore()
  await publish(rig, 'D')
  await rig.pass('5m')
  expect(rig.headlines()).toEqual(['A', 'B', 'C', 'D'])
})

test('a round of the pause costs a few requests, however long the queue', async () => {
  const rig = await started()
  rig.channel.refusal = UNKNOWN
  await publish(rig, ...numbered('Story', 20))
  const before = rig.telegram.callsOf('sendMessage').length
  await rig.pass('5m')
  expect([before, rig.telegram.callsOf('sendMessage').length - before]).toEqual([6, 6])
})

test.each([
  [3, 'running', (rig) => rig.pass('5m')],
  [9, 'started anew for each round', restart],
])('%i really bad posts fail alone in the end, with the service %s', async (count, _, nextRound) => {
  const rig = await started()
  const bad = numbered('Bad', count)
  refuse(rig, /Bad/)
  await publish(rig, ...bad, 'Good 1', 'Good 2')
  for (let round = 0; round < 3; round++) await nextRound(rig)
  expect(rig.headlines()).toEqual(['Good 1', 'Good 2'])
  expect(bad.map((title) => rig.fate(title))).toEqual(bad.map(() => 'failed: refused'))
  expect(rig.alerts).toEqual(bad.map(() => 'post-failed'))
})

test('a later post ends a pause of bad posts, also if its feed is slow and only its plain form is taken', async () => {
  const rig = await createRig({ defaults: { hold: 0, template: '<b>{{ title }}</b>' } })
  const slow = rig.site.addFeed('/slow.xml')
  rig.configure({ feeds: [{ url: rig.feed.url }, { url: slow.url }] })
  await rig.start()
  refuse(rig, /Bad|<b>/)
  await publish(rig, ...numbered('Bad', 3))
  rig.configure({ defaults: { poll_every: '1d' } })
  rig.publish('Picky', {}, slow)
  rig.parts.poller.poll(2)
  await rig.settle()
  slow.outage = (_, response) => setTimeout(() => response.end(rss(slow.stories)), 400)
  await rig.pass(...Array(4).fill('5m'))
  expect(rig.headlines()).toEqual(['Picky'])
})

test('refusals do not add up across a post that went out, or when their wording blames the post', async () => {
  const rig = await started()
  refuse(rig, /Bad/)
  refuse(rig, /Long/, 'ENTITIES_TOO_LONG')
  await publish(rig, 'Bad 1', 'Bad 2', 'Good 1', 'Bad 3', ...numbered('Long', 3), 'Good 2')
  expect(rig.headlines()).toEqual(['Good 1', 'Good 2'])
  expect(rig.alerts).toEqual(Array(6).fill('post-failed'))
})

test('a digest goes out as one digest after the pause', async () => {
  const rig = await started({ digest: '0 * * * *' })
  rig.channel.refusal = UNKNOWN
  await publish(rig, ...numbered('Story', 4))
  await rig.pass('1h', ...Array(5).fill('5m'))
  rig.channel.restore()
  await rig.pass('5m')
  expect(rig.channel.texts.map((text) => text.match(/Story \d/g))).toEqual([numbered('Story', 4)])
})

test('the rest of a post that was partly sent keeps its formatting', async () => {
  const rig = await started({ template: 'full', too_long: 'split' })
  rig.telegram.inject('sendMessage', async ({ act, reply }) => {
    reply(await act())
    rig.channel.refusal = UNKNOWN
  })
  rig.publish('Long', { summary: `${'word '.repeat(1000)}<b>The end</b>` })
  await publish(rig, 'B', 'C')
  rig.channel.restore()
  await rig.pass('5m')
  expect(rig.channel.messages).toHaveLength(4)
  expect(rig.channel.messages[1].params.text).toContain('<b>The end</b>')
})
