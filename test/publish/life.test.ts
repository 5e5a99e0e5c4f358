import { expect, test } from 'vitest'
import { faults } from '../support/bot-api.js'
import { createRig } from '../support/rig.js'
import { rss } from '../support/site.js'

const page = (body) => (_request, response) => response.writeHead(200, { 'content-type': 'text/html' }).end(body)

test('a new story is held, re-checked, posted once, and its message id stored', async () => {
  const rig = await createRig({ defaults: { poll_every: '1h' } })
  rig.publish('Old news')
  await rig.start()
  const story = rig.publish('Bridge reopens')
  await rig.pass('1h', '9m')
  expect(rig.fate('Bridge reopens')).toBe('held: on-hold')
  const fetches = rig.feed.requests.length

  await rig.pass('1m')
  expect(rig.feed.requests.slice(fetches).map(({ status }) => status)).toEqual([304])
  await rig.pass('1h', '1h')
  expect(rig.channel.texts).toEqual([`Bridge reopens\n${story.link}`])
  expect(rig.post('Bridge reopens')).toMatchObject({ state: 'sent', chatId: rig.channel.id, messageIds: [417] })
  expect(rig.fate('Old news')).toBe('skipped: backlog')
})

test('a story withdrawn during its hold is never posted, and is held anew when it comes back', async () => {
  const rig = await (await createRig()).start()
  rig.publish('Stays')
  const story = rig.publish('Rumour')
  await rig.pass('1m')
  rig.feed.withdraw(story)
  await rig.pass('10m')
  expect(rig.fate('Rumour')).toBe('withdrawn: left-feed')

  rig.feed.stories.unshift(story)
  await rig.pass('1m', '9m')
  expect(rig.fate('Rumour')).toBe('held: came-back')
  await rig.pass('1m')
  expect(rig.headlines()).toEqual(['Stays', 'Rumour'])
})

test('the newest title and link are what goes out', async () => {
  const rig = await (await createRig()).start()
  const story = rig.publish('Three injured')
  await rig.pass('1m')
  Object.assign(story, { title: 'Two injured', link: 'https://news.example/two' })
  await rig.pass('10m')
  expect(rig.channel.texts).toEqual(['Two injured\nhttps://news.example/two'])
})

test.each([
  ['an error', 503],
  ['a challenge page', page('<!doctype html><title>Just a moment...</title>Checking your browser')],
  ['a cut-off document', page('<rss version="2.0"><channel><item><title>Other</title></item><item><tit')],
  ['a feed with no items', page('<rss version="2.0"><channel><title>News</title></channel></rss>')],
])('%s neither releases nor withdraws a story', async (_name, outage) => {
  const rig = await (await createRig()).start()
  rig.publish('Bridge reopens')
  await rig.pass('1m')
  rig.feed.outage = outage
  await rig.pass('10m', '1m')
  expect(rig.fate('Bridge reopens')).toBe('held: recheck-failed')
  rig.feed.outage = undefined
  await rig.pass('2m')
  expect(rig.headlines()).toEqual(['Bridge reopens'])
})

test('a feed that is down holds up no other feed of the chat, and is reported once it has failed for a while', async () => {
  const rig = await createRig()
  const other = rig.site.addFeed('/other.xml')
  rig.configure({ feeds: [{ url: rig.feed.url }, { url: other.url }] })
  await rig.start()
  rig.publish('First')
  await rig.pass('1m')
  rig.publish('Second', {}, other)
  rig.feed.outage = 500
  await rig.pass('1m', '10m', '10m')
  expect(rig.headlines()).toEqual(['Second'])
  expect(rig.alerts).toEqual(['feed-failing'])
  rig.feed.outage = undefined
  await rig.pass('15m')
  expect(rig.headlines()).toEqual(['Second', 'First'])
  expect(rig.alerts).toEqual([])
})

test('one fetch serves every chat and every due post of a feed', async () => {
  const rig = await createRig({ defaults: { poll_every: '1d', backlog: 3 } })
  const second = rig.telegram.addChannel({ username: 'second' })
  rig.configure({ feeds: [{ url: rig.feed.url }, { url: rig.feed.url, chat: '@second', backlog: 1 }] })
  for (const title of ['A', 'B', 'C', 'D']) rig.publish(title)
  await rig.start()
  await rig.pass('10m')
  expect([rig.headlines(), rig.headlines(second)]).toEqual([['B', 'C', 'D'], ['D']])
  expect(rig.feed.requests).toHaveLength(2)
})

test('an old entry that surfaces when another is deleted is backlog', async () => {
  const rig = await createRig()
  const [hidden, , deleted] = ['A', 'B', 'C', 'D'].map((title) => rig.publish(title))
  rig.feed.stories.pop()
  await rig.start()
  rig.feed.withdraw(deleted)
  rig.feed.stories.push(hidden)
  await rig.pass('1m', '10m')
  expect(rig.fate('A')).toBe('skipped: surfaced')
})

test('max_age counts from the previous good poll, so a week of downtime loses nothing', async () => {
  const rig = await (await createRig({ defaults: { max_age: '1d' } })).start()
  await rig.stop()
  rig.publish('From the archive', { date: new Date(rig.clock.now() - 2 * 86_400_000) })
  rig.publish('Monday')
  await rig.pass('7d')
  await rig.start()
  await rig.pass('10m')
  expect(rig.headlines()).toEqual(['Monday'])
  expect(rig.fate('From the archive')).toBe('skipped: too-old')
})

async function scrollOff(config) {
  const rig = await createRig(config)
  rig.publish('Backlog')
  await rig.start()
  const [kept, pulled] = [rig.publish('Kept'), rig.publish('Pulled')]
  await rig.pass('1m')
  rig.feed.stories = []
  for (const title of ['X', 'Y', 'Z']) rig.publish(title)
  rig.feed.withdraw(pulled)
  await rig.pass('1m', '9m')
  return { rig, kept }
}

test('a story that scrolls off is withdrawn, and the admin is told that the hold is too long', async () => {
  const { rig } = await scrollOff({})
  expect(rig.fate('Kept')).toBe('withdrawn: scrolled-off')
  expect(rig.alerts).toEqual(['hold-outlasts-window'])
})

test('with check-link, a story that scrolled off is posted if its page answers', async () => {
  const { rig } = await scrollOff({ defaults: { scrolled_off: 'check-link' }, fetch: { allow_private: true } })
  expect(rig.headlines()).toEqual(['Kept'])
  expect(rig.fate('Pulled')).toBe('withdrawn: page-gone')
})

test('nine 429s leave a page check all of its tries', async () => {
  const rig = await createRig({ defaults: { scrolled_off: 'check-link', hold: 0 }, fetch: { allow_private: true } })
  await rig.start()
  rig.publish('Kept', { link: rig.site.serve('/kept', 'Down', { status: 503 }) })
  rig.telegram.inject('sendMessage', faults.flood(100), { times: 9 })
  await rig.pass(...Array(9).fill('101s'))
  expect([rig.telegram.callsOf('sendMessage').length, rig.fate('Kept')]).toEqual([9, 'held: send-later'])
  rig.feed.stories = [rig.publish('Newer')]
  await rig.pass(...Array(9).fill('10m'))
  expect([rig.site.requestsFor('/kept').length, rig.fate('Kept')]).toEqual([9, 'held: recheck-failed'])
  rig.site.serve('/kept', 'Up')
  await rig.pass('10m')
  expect(rig.headlines()).toEqual(['Newer', 'Kept'])
})

test("a link from a feed is not followed to a private address, even for the feed's own host", async () => {
  const { rig, kept } = await scrollOff({ defaults: { scrolled_off: 'check-link' } })
  expect(rig.fate('Kept')).toBe('withdrawn: page-gone')
  expect(rig.site.requestsFor(new URL(kept.link).pathname)).toEqual([])
})

test.each([
  ['forward', 86_400_000],
  ['back', -86_400_000],
])('a hold keeps its length when the clock is set %s', async (_name, delta) => {
  const rig = await (await createRig()).start()
  rig.publish('Bridge reopens')
  await rig.pass('1m')
  await rig.jump(delta)
  rig.publish('Ferry stops')
  await rig.pass('9m')
  expect(rig.headlines()).toEqual([])
  await rig.pass('1m', '10m')
  expect(rig.headlines()).toEqual(['Bridge reopens', 'Ferry stops'])
})

test.each([
  [35, 'sent: posted'],
  [58, 'held: recheck-failed'],
])('a feed that takes %i s to answer is not fetched without end', async (seconds, fate) => {
  const rig = await createRig({ fetch: { timeout: '60s' }, defaults: { poll_every: '5m' } })
  let spent = 0
  const { now, elapsed } = rig.clock
  rig.clock = { now: () => now() + spent, elapsed: () => elapsed() + spent }
  await rig.start()
  rig.publish('A')
  await rig.pass('5m')
  let fetches = 0
  rig.feed.outage = (_, response) => {
    if (++fetches > 20) return response.writeHead(503).end()
    spent += seconds * 1000
    response.end(rss(rig.feed.stories))
  }
  await rig.pass('10m', '1s', '1s')
  expect(rig.fate('A')).toBe(fate)
  expect(fetches).toBeLessThan(4)
})

const cutOff = (stories) => page(rss(stories).replace('</channel></rss>', '<item><tit'))

test('two cut-off documents hours apart prove no absence', async () => {
  const rig = await (await createRig({ defaults: { hold: '3h' } })).start()
  const [, b] = [rig.publish('A'), rig.publish('B')]
  await rig.pass('1m')
  for (const outage of [cutOff([b]), undefined, cutOff([b])]) {
    rig.feed.outage = outage
    await rig.pass('70m')
  }
  expect(rig.fate('A')).toBe('held: recheck-failed')
})

test('a feed that is always cut off is read after an hour, also when each poll is a new run', async () => {
  const rig = await (await createRig({ defaults: { hold: 0 } })).start()
  const run = async () => {
    await rig.stop()
    rig.feed.outage = cutOff(rig.feed.stories)
    await rig.pass('40m')
    await rig.start()
    return rig.headlines()
  }
  rig.publish('A')
  expect([await run(), await run(), await run(), await run()]).toEqual([[], [], ['A'], ['A']])
  rig.publish('B')
  expect(await run()).toEqual(['A', 'B'])
})
