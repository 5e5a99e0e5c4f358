import { expect, test } from 'vitest'
import { createRig } from '../support/rig.js'

/** A is posted, and B waits. */
async function waiting() {
  const rig = await createRig({ defaults: { dedupe: false, backlog: 1 } })
  const story = rig.publish('A')
  await rig.start()
  await rig.pass('10m')
  rig.publish('B')
  await rig.pass('1m')
  return { rig, story }
}

test('correcting the address of a feed without a name keeps its posts, also when it is corrected back', async () => {
  const { rig, story } = await waiting()
  rig.publish('C')
  rig.configure({ feeds: [{ url: `${rig.site.url}/typo.xml` }] })
  await rig.pass('1m')
  rig.configure({ feeds: [{ url: `${rig.feed.url}?v=2` }] })
  await rig.pass('1m', '10m')
  rig.configure({ feeds: [{ url: rig.feed.url }] })
  await rig.pass('1m')
  story.title = 'A, corrected'
  await rig.pass('1m', '11m')
  expect(rig.headlines()).toEqual(['A, corrected', 'B', 'C'])
})

test('it keeps its pause and options, but not its headers', async () => {
  const { rig } = await waiting()
  const { subscriptions } = rig.parts
  subscriptions.override(1, 'silent', true)
  subscriptions.override(1, 'headers', { cookie: 'secret' })
  subscriptions.setPaused(1, true)
  await rig.pass('1m')
  rig.configure({ feeds: [{ url: `${rig.feed.url}?v=2` }] })
  await rig.pass('1m', '11m')
  expect(rig.fate('B')).toBe('held: paused')
  expect(subscriptions.all().map(({ overrides }) => overrides)).toEqual([{ silent: true }])
})

test('a feed that replaces another takes nothing over', async () => {
  const { rig } = await waiting()
  const other = rig.site.addFeed('/other.xml')
  rig.publish('X', {}, other)
  rig.configure({ feeds: [{ url: other.url }] })
  await rig.pass('1m', '11m')
  expect([rig.headlines(), rig.fate('B')]).toEqual([['A', 'X'], 'held: on-hold'])
})

test('a new address keeps apart the editions that share a title and link', async () => {
  const rig = await createRig(({ feed }) => ({ defaults: { hold: '3d' }, feeds: [{ url: feed.url, name: 'news' }] }))
  await rig.start()
  for (const summary of ['Ferries stop for the storm', 'Library opens another wing']) {
    rig.publish('Briefing', { id: null, link: 'https://news.example/today', summary })
    await rig.pass('1m', '1d')
  }
  rig.configure({ defaults: { hold: 0, template: 'summary' }, feeds: [{ url: `${rig.feed.url}?v=2`, name: 'news' }] })
  await rig.pass('1m', '1m')
  expect(rig.channel.texts.map((text) => /Ferries|Library/.exec(text)[0])).toEqual(['Ferries', 'Library'])
})

test('named entries of one address that each move on to the next chat leave no queue behind', async () => {
  const entries = (url, ...chats) => ({ feeds: chats.map((chat, index) => ({ url, chat, name: `entry ${index}` })) })
  const rig = await createRig(({ feed }) => entries(feed.url, '@news', '@second'))
  const chats = ['second', 'third'].map((username) => rig.telegram.addChannel({ username }))
  await rig.start()
  rig.publish('A')
  await rig.pass('1m')
  rig.configure(entries(rig.feed.url, '@second', '@third'))
  await rig.pass('1m', '10m')
  expect(chats.map((chat) => rig.headlines(chat))).toEqual([['A'], ['A']])
})

test('a withdrawal that the old address showed once is confirmed at the new one', async () => {
  const rig = await (await createRig({ defaults: { hold: 0, on_removed: 'delete' } })).start()
  const [, b] = ['A', 'B', 'C'].map((title) => rig.publish(title))
  await rig.pass('1m')
  rig.feed.withdraw(b)
  await rig.pass('1m')
  rig.configure({ feeds: [{ url: `${rig.feed.url}?v=2` }] })
  await rig.pass('1m', '1m')
  expect(rig.headlines()).toEqual(['A', 'C'])
})

test('a newcomer that enters a top list as its address is corrected is posted', async () => {
  const rig = await createRig({ defaults: { hold: 0 } })
  const show = (ids) => Object.assign(rig.feed, { stories: [...ids].map((id) => ({ id, title: id })) })
  show('ABCD')
  await rig.start()
  show('BADC')
  await rig.pass('1m')
  show('BAED')
  rig.configure({ feeds: [{ url: `${rig.feed.url}?v=2` }] })
  await rig.pass('1m')
  expect(rig.headlines()).toEqual(['E'])
})
