import { expect, test } from 'vitest'
import { faults } from '../support/bot-api.js'
import { createRig } from '../support/rig.js'

test('rules are applied again to the version that is about to go out', async () => {
  const rig = await (await createRig({ defaults: { exclude: ['sponsored'] } })).start()
  const [turnsBad, turnsGood] = [rig.publish('New phone'), rig.publish('Sponsored: election')]
  await rig.pass('1m')
  turnsBad.title = 'Sponsored: new phone'
  turnsGood.title = 'Election'
  await rig.pass('1m', '10m')
  expect(rig.headlines()).toEqual(['Election'])
  expect(rig.post('Sponsored: new phone').reason).toEqual({ code: 'excluded', rule: 'sponsored' })
})

test('a link is posted once across feeds, and the second copy goes if the first is withdrawn', async () => {
  const rig = await createRig()
  const other = rig.site.addFeed('/other.xml')
  rig.configure({ feeds: [{ url: rig.feed.url }, { url: other.url, chat: rig.channel.id }] })
  await rig.start()
  rig.publish('Both, first', { link: 'https://news.example/both' })
  const withdrawn = rig.publish('Pulled, first', { link: 'https://news.example/pulled' })
  await rig.pass('1m')
  rig.publish('Both, second', { link: 'http://news.example/both?utm_source=rss' }, other)
  rig.publish('Pulled, second', { link: withdrawn.link }, other)
  rig.feed.withdraw(withdrawn)
  await rig.pass('1m', '9m', '1m')
  expect(rig.headlines()).toEqual(['Both, first', 'Pulled, second'])
  expect(rig.fate('Both, second')).toBe('skipped: duplicate')
})

test('quiet hours hold posts until morning across a clock change, and re-check them then', async () => {
  const defaults = { quiet_hours: '23:00-07:00', timezone: 'Europe/Berlin', poll_every: '1d', backlog: 2 }
  const rig = await createRig({ defaults }, { at: Date.parse('2027-03-27T22:30:00Z') })
  rig.publish('Stays')
  const pulled = rig.publish('Pulled')
  await rig.start()
  expect(rig.post('Stays').publishAt).toBe(Date.parse('2027-03-28T05:00:00Z'))
  await rig.pass('6h29m')
  expect(rig.headlines()).toEqual([])
  rig.feed.withdraw(pulled)
  await rig.pass('1m')
  expect(rig.headlines()).toEqual(['Stays'])
})

test('a post that an outage carries into the quiet hours waits for their end', async () => {
  const defaults = { quiet_hours: '23:00-07:00', backlog: 1 }
  const rig = await createRig({ defaults }, { at: Date.parse('2027-01-10T22:00:00Z') })
  rig.publish('Late')
  await rig.start()
  await rig.stop()
  await rig.pass('2h')
  await rig.start()
  expect(rig.fate('Late')).toBe('held: quiet-hours')
  await rig.pass('7h')
  expect(rig.headlines()).toEqual(['Late'])
})

test('a digest gathers re-checked posts, and one missed during downtime goes out once', async () => {
  const rig = await createRig({ defaults: { digest: '0 9 * * *' } }, { at: Date.parse('2027-01-10T06:00:00Z') })
  await rig.start()
  const [, pulled] = ['Alpha', 'Beta', 'Gamma'].map((title) => rig.publish(title))
  await rig.pass('1m', '1h')
  expect(rig.fate('Alpha')).toBe('held: digest')
  await rig.stop()
  rig.feed.withdraw(pulled)
  await rig.pass('3d')
  await rig.start()
  await rig.pass('1d')
  expect(rig.channel.texts).toEqual(['Digest: The Daily Loopback\n\n• Alpha\n• Gamma'])
  expect(rig.post('Gamma').messageIds).toEqual(rig.post('Alpha').messageIds)
})

test('a digest too long for one message goes on in the next, with nothing lost', async () => {
  const rig = await createRig({ defaults: { digest: '0 * * * *', backlog: 150 } })
  const titles = Array.from({ length: 150 }, (_, n) => rig.publish(`Story number ${n} of the day`).title)
  await rig.start()
  await rig.pass('2h')
  expect(rig.channel.texts.length).toBeGreaterThan(1)
  expect(rig.channel.texts.join('\n').match(/Story number.*/g)).toEqual(titles)
})

test('a changed hold applies to the posts that are waiting', async () => {
  const rig = await (await createRig({ defaults: { hold: '1d' } })).start()
  rig.publish('Bridge reopens')
  await rig.pass('1m', '5m')
  rig.configure({ defaults: { hold: '5m' } })
  await rig.settle()
  expect(rig.headlines()).toEqual(['Bridge reopens'])
})

test('a paused subscription keeps its queue', async () => {
  const rig = await (await createRig()).start()
  rig.parts.subscriptions.setPaused(1, true)
  rig.publish('Bridge reopens')
  await rig.pass('1m', '1h')
  expect(rig.fate('Bridge reopens')).toBe('held: paused')
  rig.parts.subscriptions.setPaused(1, false)
  await rig.settle()
  expect(rig.headlines()).toEqual(['Bridge reopens'])
})

test('a digest whose pages take longer to check than a re-check lasts still goes out', async () => {
  const defaults = { digest: '0 9 * * *', scrolled_off: 'check-link' }
  const rig = await createRig({ defaults, fetch: { allow_private: true } }, { at: Date.parse('2027-01-10T06:00:00Z') })
  const { now, elapsed } = rig.clock
  let visits = 0
  const spent = () => Math.min(visits, 20) * 15_000
  Object.assign(rig.clock, { now: () => now() + spent(), elapsed: () => elapsed() + spent() })
  await rig.start()
  for (const title of ['A', 'B', 'C', 'D', 'E', 'F']) {
    const link = rig.site.handle(`/${title}`, (_request, response) => response.end(`Visit ${++visits}`))
    rig.feed.stories = [rig.publish(title, { link })]
    await rig.pass('1m')
  }
  await rig.pass('3h')
  expect([rig.channel.texts.join().match(/• \w/g).length, rig.channel.texts.length, visits]).toEqual([6, 1, 5])
})

test('a page that answered is checked again when its post has had to wait', async () => {
  const rig = await createRig({ defaults: { scrolled_off: 'check-link' }, fetch: { allow_private: true } })
  await rig.start()
  const story = rig.publish('A')
  await rig.pass('1m')
  rig.feed.stories = [rig.publish('B')]
  rig.telegram.inject('sendMessage', faults.flood(100))
  await rig.pass('1m', '9m')
  rig.feed.withdraw(story)
  await rig.pass('2m')
  expect([rig.fate('A'), rig.headlines()]).toEqual(['withdrawn: page-gone', ['B']])
})
