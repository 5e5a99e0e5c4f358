import { describe, expect, test } from 'vitest'
import { follow, stories, story } from './follow.js'

describe('how an item left', () => {
  test.each([
    ['from the head', [4, 3, 2, 1], { 'Title 5': 'missing' }],
    ['from the middle, as another scrolls off', [7, 6, 5, 4, 2], { 'Title 3': 'missing', 'Title 1': 'scrolled' }],
    [
      'pushed off with all the others',
      [10, 9, 8, 7, 6],
      Object.fromEntries([1, 2, 3, 4, 5].map((n) => [`Title ${n}`, 'scrolled'])),
    ],
    ['from the end, with nothing new', [5, 4, 3, 2], { 'Title 1': 'trimmed' }],
    ['with most of the feed', [2, 1], { 'Title 5': 'vanished', 'Title 4': 'vanished', 'Title 3': 'vanished' }],
  ])('%s', (_name, numbers, left) => {
    expect(follow([stories(5, 4, 3, 2, 1), stories(...numbers)]).left).toEqual(left)
    expect(follow([stories(1, 2, 3, 4, 5), stories(...numbers).toReversed()]).left).toEqual(left)
  })

  test('an edition that the next one replaces was not taken back', () => {
    const edition = (n) => story(n, { link: 'https://news.example/today' })
    expect(
      follow([
        [edition(5), ...stories(4, 3)],
        [edition(30), ...stories(4, 3)],
      ]).left,
    ).toEqual({ 'Title 5': 'scrolled' })
  })

  test('an episode that leaves a podcast with one page for all is missing', () => {
    const episodes = (...numbers) => numbers.map((n) => story(n, { link: 'https://news.example/show' }))
    expect(follow([episodes(3, 2, 1), episodes(4, 2, 1)]).left).toEqual({ 'Title 3': 'missing' })
  })

  test('an old story that is unpinned was not taken back', () => {
    expect(follow([stories(-50, 4, 3, 2), stories(4, 3, 2)]).left).toEqual({ 'Title -50': 'scrolled' })
  })

  test('a feed that dates its entries by the request still shows a withdrawal', () => {
    const fetched = (hour, ...numbers) => numbers.map((n) => story(n, { published: story(hour).published }))
    expect(follow([fetched(10, 4, 3, 2, 1), fetched(11, 4, 2, 1)]).left).toEqual({ 'Title 3': 'missing' })
  })

  test('an entry that leaves just above a tail that has been seen to scroll is missing', () => {
    expect(follow([stories(5, 4, 3, 2, 1), stories(6, 5, 4, 3, 2), stories(7, 6, 5, 4, 2)]).left).toEqual({
      'Title 3': 'missing',
    })
  })

  test('a short feed scrolls in front of three old entries', () => {
    const pinned = stories(-900, -901, -902)
    expect(
      follow([
        [...stories(4, 3, 2, 1), ...pinned],
        [...stories(5, 4, 3, 2), ...pinned],
      ]).left,
    ).toEqual({ 'Title 1': 'scrolled' })
    expect(
      follow([
        [...stories(4, 3, 2, 1), ...pinned],
        [...stories(5, 4, 3, 1), ...pinned],
      ]).left,
    ).toEqual({ 'Title 2': 'missing' })
  })

  test('a feed that shortens its window has taken nothing back', () => {
    expect(new Set(Object.values(follow([stories(6, 5, 4, 3, 2, 1), stories(6, 5)]).left))).toEqual(
      new Set(['trimmed']),
    )
  })

  test('an entry pinned to the tail does not make scrolling look like removal', () => {
    expect(follow([stories(3, 2, 1, -9000), stories(4, 3, 2, -9000)]).left).toEqual({ 'Title 1': 'scrolled' })
  })
})

test('a story dated in the past is news, and a window that grows is not', () => {
  expect(follow([stories(9, 8), stories(9, 8, 1)]).statuses.at(-1)).toBe('new')
  expect(follow([stories(9, 8), stories(9, 8, 7, 6, 5, 4, 3, 2)]).statuses.slice(2)).toEqual(Array(6).fill('surfaced'))
})

test('an item that leaves the middle as another arrives is missing, and near the end it may have scrolled', () => {
  const before = stories(8, 7, 6, 5, 4, 3, 2, 1)
  const without = (n) => follow([before, [story(9), ...before.filter(({ id }) => id !== `id-${n}`)]]).left[`Title ${n}`]
  expect([8, 4, 3, 2, 1].map(without)).toEqual(['missing', 'missing', 'scrolled', 'scrolled', 'scrolled'])
  expect(follow([before, before.toSpliced(6, 1)]).left).toEqual({ 'Title 2': 'missing' })
})
