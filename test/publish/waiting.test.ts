import { expect, test } from 'vitest'
import { createRig } from '../support/rig.js'

const PAGES = { allow_private: true }
const NOON = Date.UTC(2027, 0, 10, 12)
const TITLES = ['A', 'B', 'C', 'D', 'E', 'F']

/** Publishes the stories in pairs into a window of three, each pair well after the hold of the one before. */
async function scrollBy(rig, titles = TITLES) {
  const stories = []
  for (let at = 0; at < titles.length; at += 2) {
    stories.push(...titles.slice(at, at + 2).map((title) => rig.publish(title)))
    rig.feed.stories = rig.feed.stories.slice(0, 3)
    await rig.pass('1m', '11m')
  }
  return stories
}
const pause = (rig, paused) => rig.parts.subscriptions.setPaused(1, paused)

test.each([
  ['quiet hours', { quiet_hours: '11:00-14:00' }, () => {}, (rig) => rig.pass('2h')],
  ['review', { review: 'all' }, () => {}, (rig) => TITLES.map((title) => rig.decide(title, 'approve'))],
  ['a pause', {}, (rig) => pause(rig, true), (rig) => pause(rig, false)],
  ['an outage', {}, (rig) => rig.telegram.goOffline(), (rig) => rig.telegram.goOnline()],
])('stories that scroll off during %s are posted', async (_name, defaults, begin, end) => {
  const rig = await (await createRig({ defaults, fetch: PAGES }, { at: NOON })).start()
  await begin(rig)
  await scrollBy(rig)
  expect(rig.headlines()).toEqual([])
  await end(rig)
  await rig.pass('5m', '1m')
  expect([rig.headlines(), rig.alerts]).toEqual([TITLES, []])
})

test('a digest leaves out only the story whose page is gone', async () => {
  const rig = await (await createRig({ defaults: { digest: '0 14 * * *' }, fetch: PAGES }, { at: NOON })).start()
  const stories = await scrollBy(rig)
  for (const [index, status] of [410, 403, 503].entries())
    rig.site.serve(new URL(stories[index].link).pathname, '', { status })
  await rig.pass('2h')
  expect([rig.channel.texts[0].match(/(?<=• )\w/g), rig.fate('A')]).toEqual([TITLES.slice(1), 'withdrawn: page-gone'])
})

test('the feed is fetched at the end of a hold, although the post waits and the next poll is far off', async () => {
  const rig = await createRig({ defaults: { digest: '0 20 * * *', poll_every: '3h', backlog: 1 } }, { at: NOON })
  rig.publish('A')
  await rig.start()
  await rig.pass('11m')
  rig.feed.stories = [rig.publish('B')]
  await rig.pass('3h', '11m', '5h')
  expect(rig.channel.texts[0].match(/(?<=• )\w/g)).toEqual(['A', 'B'])
})

test('a story that is taken back while it waits is not posted, although its page stays', async () => {
  const rig = await (await createRig({ fetch: PAGES })).start()
  pause(rig, true)
  const [, , c] = await scrollBy(rig, TITLES.slice(0, 4))
  rig.feed.withdraw(c, { keepPage: true })
  await rig.pass('1m')
  pause(rig, false)
  await rig.pass('1m')
  expect(rig.headlines()).toEqual(['A', 'B', 'D'])
})

test('with a written drop, a story that scrolls off while it waits is not posted until it is released', async () => {
  const rig = await (await createRig({ defaults: { scrolled_off: 'drop' } })).start()
  pause(rig, true)
  await scrollBy(rig, TITLES.slice(0, 4))
  pause(rig, false)
  await rig.pass('1m')
  rig.decide('A', 'release')
  await rig.pass('1m')
  expect(rig.headlines()).toEqual(['B', 'C', 'D', 'A'])
})

test('links that are signed anew at each fetch use up no edits', async () => {
  const rig = await createRig({ defaults: { hold: 0 } })
  const sign = (turn) => {
    for (const story of rig.feed.stories)
      Object.assign(story, { id: null, link: `https://news.example/get?t=${story.title[0]}${'x'.repeat(turn)}` })
    return rig.parts ? rig.pass('1m') : rig.start()
  }
  for (const title of ['Ferries stop', 'Library opens']) rig.publish(title)
  await sign(0)
  const story = rig.publish('Council votes')
  for (let turn = 1; turn < 14; turn++) await sign(turn)
  story.title = 'Council votes again'
  await sign(14)
  expect([rig.headlines(), rig.telegram.callsOf('editMessageText').length]).toEqual([['Council votes again'], 1])
})

test('stories that age out of a feed, and leave it empty, are posted after their wait', async () => {
  const rig = await (await createRig()).start()
  pause(rig, true)
  await scrollBy(rig, ['A', 'B'])
  rig.feed.stories = []
  pause(rig, false)
  await rig.pass('1m', '30m')
  expect(rig.headlines()).toEqual([])
  await rig.pass('31m', '10m')
  expect(rig.headlines()).toEqual(['A', 'B'])
})
