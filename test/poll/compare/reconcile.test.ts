import fc from 'fast-check'
import { describe, expect, test } from 'vitest'
import { reconcile } from '../../../src/poll/compare/reconcile.js'

const HOUR = 3_600_000
const story = (n, fields = {}) => ({
  id: `id-${n}`,
  title: `Title ${n}`,
  link: `https://news.example/${n}`,
  published: new Date(1.8e12 + n * HOUR).toISOString(),
  updated: null,
  summary: null,
  content: null,
  media: [],
  ...fields,
})
const stories = (...numbers) => numbers.map((n) => story(n))

/** Reads the documents in turn, and returns what the last one changed. */
function follow(documents, mode = 'auto') {
  const known = new Map()
  const previous = { window: [], order: 'unknown', habits: {}, resembling: () => [...known.values()] }
  let change = null
  for (const items of documents) {
    change = reconcile(
      previous,
      items.map((item) => ({ fingerprint: JSON.stringify(item), item })),
      mode,
      1.8e12 + 100 * HOUR,
    )
    previous.order = change.order
    previous.habits = change.habits
    previous.window = change.shown.map(({ identity, fingerprint, stored }) => {
      const row = { ...identity, fingerprint, id: stored?.id ?? known.size + 1 }
      known.set(row.id, row)
      return row
    })
  }
  return {
    statuses: change.shown.map(({ status }) => status),
    left: Object.fromEntries(change.left.map(({ stored, absence }) => [stored.title, absence])),
    matched: change.shown.flatMap(({ stored }) => stored?.id ?? []),
  }
}

describe('identity', () => {
  const other = story(2)
  test.each([
    ['the guid matches', { title: other.title, link: other.link, published: other.published }, 'changed'],
    ['the link matches and the guid is gone', { id: null, title: other.title, published: null }, 'changed'],
    ['link and title match', { id: other.id, published: other.published }, 'changed'],
    ['link and date match', { id: other.id, title: other.title }, 'changed'],
    ['title and date match', { id: other.id, link: other.link }, 'changed'],
    [
      'the link differs by scheme and tracking',
      { id: other.id, title: other.title, link: 'http://news.example/1?utm_source=x' },
      'changed',
    ],
    ['only the link matches, under another guid', { ...other, link: story(1).link }, 'new'],
    ['only the title matches', { ...other, title: story(1).title }, 'new'],
  ])('when %s', (_name, fields, status) => {
    expect(follow([[story(1)], [story(1, fields)]]).statuses).toEqual([status])
  })

  test.each(['id', 'link'])('a %s that repeats within a document is not trusted', (field) => {
    const same = (n) => story(n, { id: null, [field]: 'https://news.example/' })
    expect(
      follow([
        [same(2), same(1)],
        [same(3), same(2)],
      ]).statuses,
    ).toEqual(['new', 'same'])
  })

  test('a forced field decides alone', () => {
    const reposted = story(2, { title: story(1).title })
    expect(follow([[story(1)], [reposted]], 'title').statuses).toEqual(['changed'])
    expect(follow([[story(1)], [story(1, { id: 'new' })]], 'guid').statuses).toEqual(['new'])
  })

  test('one stored item matches at most one entry, whatever the fields', () => {
    const field = (name) => fc.option(fc.nat(3).map((n) => story(n)[name]))
    const entry = fc.record(Object.fromEntries(['id', 'title', 'link', 'published'].map((name) => [name, field(name)])))
    const document = fc.array(
      entry.map((fields) => story(0, fields)),
      { minLength: 1, maxLength: 8 },
    )
    const property = fc.property(document, document, (first, second) => {
      const { matched } = follow([first, second])
      expect(new Set(matched).size).toBe(matched.length)
      expect(follow([first, second, second]).statuses.filter((status) => status !== 'same')).toEqual([])
    })
    fc.assert(property, { seed: 1, numRuns: 500 })
  })
})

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
