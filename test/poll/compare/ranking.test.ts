import { expect, test } from 'vitest'
import { createRig } from '../../support/rig.js'
import { follow, stories, story } from './follow.js'

const undated = (...numbers) => numbers.map((n) => story(n, { published: null }))

test.each([
  ['unsorted dates', [stories(5, 2, 7, 1, 4, 3)], 'ranked'],
  ['entries that change places', [undated(1, 2, 3, 4), undated(1, 3, 2, 4)], 'ranked'],
  ['a story that is pinned', [stories(4, 3, 2, 1), stories(2, 4, 3, 1)], 'newest-first'],
  ['a second thread that is bumped', [stories(4, 3, 2, 1), stories(2, 4, 3, 1), stories(3, 2, 4, 1)], 'ranked'],
  ['an old newcomer that climbs', [stories(5, 4, 3, 2), stories(5, 4, 3, 1), stories(1, 5, 4, 3)], 'ranked'],
  ['an undated newcomer in the middle', [undated(1, 2, 3, 4), undated(1, 2, 9, 3)], 'ranked'],
  ['two old entries pinned to the head', [stories(-50, -90, 8, 7, 6, 5, 4)], 'newest-first'],
  ['a backdated story', [stories(9, 7, 5, 3, 1), stories(9, 7, 5, 4, 3)], 'newest-first'],
  [
    'an update that is dated anew',
    [stories(4, 3, 2, 1), [story(2, { published: story(9).published }), ...stories(4, 3, 1)]],
    'newest-first',
  ],
  ['a feed that is turned around', [stories(4, 3, 2, 1), stories(1, 2, 3, 4)], 'oldest-first'],
  [
    'four stories in order after a reordering',
    [stories(4, 3, 2, 1), stories(4, 2, 3, 1), stories(8, 7, 6, 5, 4)],
    'newest-first',
  ],
])('with %s', (_name, documents, order) => expect(follow(documents).order).toBe(order))

test('a top list that grows tenfold has only lengthened', () => {
  const more = Array.from({ length: 36 }, (_, index) => 10 + index)
  const { statuses } = follow([undated(1, 2, 3, 4), undated(2, 1, 3, 4, ...more)])
  expect(new Set(statuses.slice(4))).toEqual(new Set(['surfaced']))
})

const DAY = 86_400_000

async function topList(defaults, dateOf = () => null) {
  const rig = await createRig({ defaults: { hold: 0, on_removed: 'delete', ...defaults } })
  const entry = (id) => ({ id, title: id, link: `https://news.example/${id}`, date: dateOf(id) })
  const show = (ids, ...waits) => {
    rig.feed.stories = [...ids].map(entry)
    return rig.parts ? rig.pass('1m', ...waits) : rig.start()
  }
  await show('ABCDE')
  return { rig, show }
}

test('a newcomer to a top list is posted wherever it enters, and dropping out deletes nothing', async () => {
  const { rig, show } = await topList()
  for (const ids of ['BACDF', 'BFCAG', 'BCAGH', 'CBAHI']) await show(ids, '5m')
  expect(rig.headlines()).toEqual([...'FGHI'])
})

test('a story that was skipped before the feed proved ranked is posted after all', async () => {
  const { rig, show } = await topList()
  await show('ABDEF')
  expect(rig.fate('F')).toBe('skipped: surfaced')
  await show('FABDE')
  expect(rig.headlines()).toEqual(['F'])
})

test('a story that flickers at the end of a top list is posted when its first hold ends', async () => {
  const { rig, show } = await topList({ hold: '5m' })
  for (const ids of ['BACDF', 'BACDG', 'BAHDF', 'BAHDI', 'BAJDK', 'BAJLF']) await show(ids)
  expect(rig.headlines()).toEqual(['F'])
})

test.each([
  [{}, 'sent: posted'],
  [{ max_age: '7d' }, 'skipped: too-old'],
])('a month-old story that enters a top list, with %j', async (defaults, fate) => {
  const now = Date.now()
  const { rig, show } = await topList(
    defaults,
    (id) => new Date(now - { A: 3, B: 1, C: 5, D: 2, E: 4, F: 30 }[id] * DAY),
  )
  await show('BACDF')
  expect(rig.fate('F')).toBe(fate)
})

test.each([1970, 1405, 1448, 2569, 2999, 2019])('a feed dated in the year %i is posted in order', async (year) => {
  const rig = await createRig({ defaults: { hold: 0 } }, { at: Date.UTC(2026, 11, 21) })
  const publish = (title, day) => rig.publish(title, { date: new Date(Date.UTC(year, 3, day)) })
  publish('Old', 2)
  await rig.start()
  publish('A', 3)
  publish('B', 4)
  await rig.pass('1m')
  expect(rig.headlines()).toEqual(['A', 'B'])
})
