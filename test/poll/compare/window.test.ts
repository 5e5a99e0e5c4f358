import { expect, test } from 'vitest'
import { createRig } from '../../support/rig.js'

const DAY = 86_400_000
const deleting = { defaults: { hold: 0, on_removed: 'delete' } }
const names = (count) => Array.from({ length: count }, (_, index) => `S${index + 1}`)

test.each([
  ['undated', () => null],
  ['ten days old', () => new Date(Date.now() - 10 * DAY)],
])('scrolling past an entry pinned to the tail (%s) deletes nothing', async (_, date) => {
  const rig = await createRig(deleting)
  const pinned = rig.publish('Subscribe to our newsletter', { date: date() })
  await rig.start()
  for (const title of names(8)) {
    rig.publish(title)
    rig.feed.stories = [...rig.feed.stories.filter((story) => story !== pinned).slice(0, 4), pinned]
    await rig.pass('1m', '1m')
  }
  expect(rig.headlines()).toEqual(names(8))
})

test('a rotating old entry at the tail makes no scrolled story look removed', async () => {
  const rig = await createRig(deleting)
  await rig.start()
  let news = []
  for (const [index, title] of names(9).entries()) {
    news = [rig.publish(title), ...news].slice(0, 5)
    const archive = { id: `old${index}`, title: `Archive ${index}`, date: new Date(Date.now() - (400 + index) * DAY) }
    rig.feed.stories = [...news, archive]
    await rig.pass('1m', '1m')
  }
  expect(rig.headlines()).toEqual(names(9))
})

test('a feed in order of arrival, with unsorted dates, loses and deletes nothing', async () => {
  const rig = await createRig(deleting)
  await rig.start()
  let seed = 7
  for (const title of names(40)) {
    seed = (seed * 48271) % 2147483647
    rig.publish(title, { date: new Date(Date.now() - (seed % 4000) * 60_000) })
    rig.feed.stories = rig.feed.stories.slice(0, 10)
    await rig.pass('1m', '1m')
  }
  expect(rig.posts.filter(({ state }) => state !== 'sent').map(({ title }) => `${title} ${rig.fate(title)}`)).toEqual(
    [],
  )
})

test('of two stories with one date at the end of the window, either may scroll off', async () => {
  const rig = await createRig(deleting)
  await rig.start()
  const date = new Date(Date.now() - DAY)
  const [a, b] = [rig.publish('A', { date }), rig.publish('B', { date })]
  const [c, d] = [rig.publish('C'), rig.publish('D')]
  await rig.pass('1m')
  rig.feed.stories = [rig.publish('E'), d, c, a]
  await rig.pass('1m', '1m')
  expect(rig.fate(b.title)).toBe('sent: posted')
})

test('an undated oldest-first feed with a full window is posted whole', async () => {
  const rig = await createRig(deleting)
  const story = (title) => ({ id: title, title, link: `https://news.example/${title}` })
  rig.feed.stories = ['a', 'b', 'c', 'd'].map(story)
  await rig.start()
  for (const title of names(8)) {
    rig.feed.stories = [...rig.feed.stories.slice(1), story(title)]
    await rig.pass('1m', '1m')
  }
  expect(rig.headlines()).toEqual(names(8))
})

test('one entry added at the end of an undated feed does not turn it around', async () => {
  const rig = await createRig(deleting)
  const story = (title) => ({ id: title, title, link: `https://news.example/${title}` })
  rig.feed.stories = ['d', 'c', 'b'].map(story)
  await rig.start()
  rig.feed.stories.push(story('a'))
  await rig.pass('1m')
  for (const title of names(6)) {
    rig.feed.stories = [story(title), ...rig.feed.stories.slice(0, 3)]
    await rig.pass('1m', '1m')
  }
  expect(rig.headlines()).toEqual(['a', ...names(6)])
})

test('an undated feed that lengthens its window does not flood the chat', async () => {
  const rig = await createRig(deleting)
  const all = names(30).map((title) => ({ id: title, title, link: `https://news.example/${title}` }))
  rig.feed.stories = all.slice(1, 6)
  await rig.start()
  rig.feed.stories = all.slice(0, 6)
  await rig.pass('1m')
  rig.feed.stories = all
  await rig.pass('1m')
  expect(rig.headlines()).toEqual(['S1'])
})

test('an old entry pinned to the head does not make news of one that surfaces at the tail', async () => {
  const rig = await createRig(deleting)
  const [a, b, c, d, e] = names(5).map((title) => rig.publish(title))
  const pinned = rig.publish('Read this first', { date: new Date(Date.now() - 400 * DAY) })
  rig.feed.stories = [pinned, e, d, c, b]
  await rig.start()
  rig.feed.stories = [pinned, e, c, b, a]
  await rig.pass('1m')
  expect(rig.fate('S1')).toBe('skipped: surfaced')
  const titles = [...'ABCDEF']
  for (const title of titles) {
    const news = rig.feed.stories.slice(1, 4)
    rig.feed.stories = [pinned, rig.publish(title), ...news]
    await rig.pass('1m', '1m')
  }
  expect(rig.headlines()).toEqual(titles)
})

test('a story pushed off by an old one that returns to the head has scrolled', async () => {
  const rig = await createRig({ defaults: { scrolled_off: 'check-link' }, fetch: { allow_private: true } })
  const old = rig.publish('Old')
  await rig.start()
  const [, b, c] = ['A', 'B', 'C'].map((title) => rig.publish(title))
  rig.feed.withdraw(old, { keepPage: true })
  await rig.pass('1m')
  rig.feed.stories = [{ ...old, date: new Date(rig.clock.now()) }, c, b]
  await rig.pass('1m', '10m')
  expect(rig.headlines()).toEqual(['A', 'B', 'C'])
})

test('an entry that scrolled off before a chat joined is backlog to it when it surfaces', async () => {
  const rig = await createRig(deleting)
  const second = rig.telegram.addChannel({ username: 'second' })
  await rig.start()
  const [a, b, c] = names(3).map((title) => rig.publish(title))
  await rig.pass('1m')
  const d = rig.publish('S4')
  rig.feed.stories = [d, c, b]
  await rig.pass('1m')
  rig.configure({ feeds: [{ url: rig.feed.url }, { url: rig.feed.url, chat: '@second' }] })
  await rig.pass('1m')
  rig.feed.stories = [d, b, a]
  await rig.pass('1m')
  expect(rig.headlines(second)).toEqual([])
})
