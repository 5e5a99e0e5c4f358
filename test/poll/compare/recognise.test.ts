import fc from 'fast-check'
import { describe, expect, test } from 'vitest'
import { follow, stories, story } from './follow.js'

const TITLE = 'Council to rebuild the harbour bridge'
const TEXT = 'The council voted on Monday to rebuild the harbour bridge before next spring, officials said.'
const OTHER = { title: 'Library opens a new wing', summary: 'Two more floors of books welcome their first readers.' }
const at = (hours) => story(hours).published
const [SOON, NEXT_DAY] = [at(2), at(25)]
const address = (path) => ({ id: `https://news.example/${path}`, link: `https://news.example/${path}` })
const audio = (url, size = null) => ({ media: [{ kind: 'audio', url: `https://cdn.example/${url}`, size }] })
const UNDATED = { published: null }
const BRIEFING = { title: 'Daily briefing', link: 'https://news.example/briefing' }
const FOOTER =
  'Thank you for reading. Members like you keep this newsletter free, so please forward it to friends and colleagues.'
const moved = { id: 'other', link: 'https://www.news.example/elsewhere' }

// Each row: how the stored entry differs from a plain one, and how the next differs from the stored one.
// biome-ignore format: a row a case
const ONE_STORY = [
  ['a new guid', {}, { id: 'other' }],
  ['a new link', {}, { link: moved.link }],
  ['a new guid and link', { summary: null }, moved],
  ['a new guid and headline', { summary: null }, { id: 'other', title: OTHER.title }],
  ['a new headline and link', { summary: null }, { title: OTHER.title, link: moved.link }],
  ['a new guid and a slightly later date', { summary: null }, { id: 'other', published: SOON }],
  ['another scheme and tracking, with no guid or date', { id: null, ...UNDATED, summary: null }, { title: OTHER.title, link: 'http://news.example/1?utm_source=x' }],
  ['a rewritten headline and text', {}, OTHER],
  ['a corrected slug', address('council-to-rebuild-the-the-bridge'), { ...address('council-to-rebuild-the-bridge'), title: `${TITLE}, again` }],
  ['a corrected slug with no date', { ...address('harbor-bridge'), ...UNDATED }, { ...address('harbour-bridge'), title: TITLE.replace('harbour', 'harbor') }],
  ['a corrected figure in the slug', { ...address('3-hurt'), title: '3 hurt in a crash' }, { ...address('twelve-hurt'), title: '12 hurt in a crash' }],
  ['an article that is rewritten and dated anew', address('2027/council-rebuilds-the-harbour-bridge'), { summary: OTHER.summary, published: NEXT_DAY }],
  ['a developing story', { id: 'https://news.example/articles/c4g7x2kq9d#0', link: 'https://news.example/articles/c4g7x2kq9d' }, { ...OTHER, published: SOON }],
  ['a permalink that is retitled and dated anew', { ...address('posts/4711'), summary: null }, { title: OTHER.title, published: NEXT_DAY }],
  ['a draft that gets its headline, slug and text', {}, { ...OTHER, link: moved.link }],
  ['a thread with its latest reply, by its link', address('t/printer-jams/42'), { summary: OTHER.summary, published: NEXT_DAY }],
  ['a thread with its latest reply', {}, { summary: OTHER.summary, published: NEXT_DAY }],
  ['a link that is signed anew', { ...address('story-1?sig=abc'), ...UNDATED, summary: null }, address('story-1?sig=xyz')],
  ['a reissued episode', { summary: null, ...audio('ep-12.mp3') }, { ...moved, published: NEXT_DAY }],
  ['a reissue with a corrected figure', { title: '3 hurt in a crash', ...audio('d2ddea18f00665ce.mp3') }, { ...moved, title: '4 hurt in a crash', published: NEXT_DAY }],
  ['a rerun through a counter', audio('ep-12.mp3'), { ...moved, title: `Rerun: ${TITLE}`, published: NEXT_DAY, ...audio('count/ep-12.mp3?t=5') }],
  ['a corrected Chinese headline', { ...address('a'), title: '市议会决定重建海港大桥', summary: '市议会周一投票决定在明年春天之前重建海港大桥', ...UNDATED }, { ...address('b'), title: '市议会决定重建海港旧大桥' }],
]
// biome-ignore format: a row a case
const TWO_STORIES = [
  ['a reused guid', {}, { ...OTHER, link: moved.link, published: SOON }],
  ['a reused guid, with nothing but a title', { ...UNDATED, summary: null }, { title: OTHER.title, link: moved.link }],
  ['a fixed link', { id: null }, { ...OTHER, published: SOON }],
  ['a fixed link that is the guid, with no date', { ...address('today'), ...UNDATED }, OTHER],
  ['a fixed link over a fixed blurb', UNDATED, { id: 'other', title: OTHER.title }],
  ['a fixed guid and link', {}, { ...OTHER, published: NEXT_DAY }],
  ['a fixed page with the next number', { id: 'latest', link: 'https://news.example/latest', title: 'Bulletin 5', summary: null }, { title: 'Bulletin 6', published: SOON }],
  ['a reused guid on the same day', { published: '2027-01-15T00:00:00Z', summary: null }, { title: OTHER.title, link: moved.link }],
  ['an alert for another place', { ...address('kent'), title: 'Severe flood warning for Kent' }, { ...address('essex'), title: 'Severe flood warning for Essex', published: SOON }],
  ['an edition with a fixed blurb', BRIEFING, { id: 'other', published: NEXT_DAY }],
  ['an hourly bulletin', { ...BRIEFING, ...audio('seven.mp3') }, { id: 'other', published: SOON, ...audio('eight.mp3') }],
  ['a reused guid over a long footer', { ...UNDATED, summary: `Ferries stop for the storm. ${FOOTER}` }, { title: 'Council to close the old library', link: moved.link, summary: `The library opens another wing. ${FOOTER}` }],
  ['a fixed page and guid over a fixed blurb', address('latest'), { title: OTHER.title, published: SOON }],
  ['a recurring title', { summary: null }, { ...moved, published: SOON }],
  ['the next number of a series', { ...address('ep/11'), title: 'Episode 11' }, { ...address('ep/12'), title: 'Episode 12', published: SOON }],
  ['a comic with one title and no date', { ...address('comic/11'), ...UNDATED, summary: null }, address('comic/12')],
  ['an edition', BRIEFING, { id: 'other', summary: OTHER.summary, published: NEXT_DAY }],
  ['an edition with no text', { ...BRIEFING, summary: null }, { id: 'other', published: NEXT_DAY }],
  ['an edition with no date', { ...BRIEFING, ...UNDATED }, { id: 'other', summary: OTHER.summary }],
  ['an edition with no guid and a long footer', { ...BRIEFING, id: null, summary: `Ferries stop for the storm. ${FOOTER}` }, { summary: `The library opens another wing. ${FOOTER}`, published: NEXT_DAY }],
  ['an edition with another file', { ...BRIEFING, ...audio('monday.mp3') }, { id: 'other', published: NEXT_DAY, ...audio('tuesday.mp3') }],
  ['an edition at a fixed file', { ...BRIEFING, summary: null, ...audio('latest.mp3', 500) }, { id: 'other', published: NEXT_DAY, ...audio('latest.mp3', 700) }],
  ['only a file in common', audio('ep-12.mp3'), { ...moved, ...OTHER, published: SOON }],
]

describe.each([
  ['one story', ONE_STORY, 'changed'],
  ['two stories', TWO_STORIES, 'new'],
])('%s', (_name, cases, status) => {
  test.each(cases)('%s', (_case, stored, changes) => {
    const first = story(1, { title: TITLE, summary: TEXT, ...stored })
    const second = { ...first, ...changes }
    expect(follow([[first], [second]]).statuses).toEqual([status])
    const others = [story(0, { title: 'Trains run late' }), story(-1, { title: 'Zoo greets a panda' })]
    expect(
      follow([
        [first, ...others],
        [second, ...others],
      ]).statuses,
    ).toEqual([status, 'same', 'same'])
  })
})

const NAMES = ['Ferries stop', 'Library opens', 'Council votes', 'Zoo greets a panda', 'Trains run late', 'School wins']
const named = (numbers, fieldsOf) => numbers.map((n) => story(n, { title: NAMES[n], ...UNDATED, ...fieldsOf(n) }))
const opaque = (n, turn) => `${'abcdef'[n]}${'xyz'[turn]}`

test.each([
  ['address', (turn) => (n) => ({ id: `id ${opaque(n, turn)}`, link: `https://news.example/${opaque(n, turn)}` })],
  ['guid, which is its place', (turn) => (n) => ({ id: String(3 + turn - n) })],
  ['guid and date', (turn) => (n) => ({ id: opaque(n, turn), link: null, published: at(turn) })],
])('a feed that changes every %s at each fetch has only its newcomers', (_name, fieldsAt) => {
  const documents = [0, 1, 2].map((turn) =>
    named(
      [3, 2, 1, 0].map((n) => n + turn),
      fieldsAt(turn),
    ),
  )
  expect(follow(documents.slice(0, 2)).statuses).toEqual(['new', 'changed', 'changed', 'changed'])
  expect(follow(documents)).toMatchObject({
    statuses: ['new', 'renewed', 'renewed', 'renewed'],
    left: { 'Library opens': 'scrolled' },
  })
})

test('a feed that changes its guids and its time zone reposts nothing', () => {
  const shifted = (hours) => named([2, 1, 0], (n) => ({ id: `${hours} ${n}`, published: at(n + hours) }))
  expect(follow([shifted(0), shifted(8)]).statuses).toEqual(['changed', 'changed', 'changed'])
})

test('a thread that is renamed as it is bumped is one story', () => {
  const thread = story(1, { ...address('harbour-bridge'), title: TITLE, summary: TEXT })
  const renamed = { ...thread, ...address('harbour-bridge-solved'), title: `${TITLE} (solved)`, published: at(4) }
  expect(
    follow([
      [...stories(3, 2), thread],
      [renamed, ...stories(3, 2)],
    ]).statuses,
  ).toEqual(['changed', 'same', 'same'])
})

test('a figure that is corrected in the slug is one story, although another has the same time', () => {
  const crash = (hurt) => story(3, { ...address(`${hurt}-hurt`), title: `${hurt} hurt in a crash`, summary: TEXT })
  const others = [story(2, { published: at(3) }), story(1)]
  expect(
    follow([
      [crash(3), ...others],
      [crash(4), ...others],
    ]).statuses,
  ).toEqual(['changed', 'same', 'same'])
})

test('a set of daily forecasts is no feed that renews its guids and dates', () => {
  const day = (turn) => named([2, 1, 0], (n) => ({ id: opaque(n, turn), published: at(24 * turn) }))
  expect(follow([day(0), day(1)]).statuses).toEqual(['new', 'new', 'new'])
})

describe('within one document', () => {
  const first = story(5, { title: TITLE, ...audio('ep-5.mp3') })
  const plain = story(5, { title: TITLE })
  test.each([
    ['two guids', [plain, { ...plain, id: 'other' }], 1],
    [
      'two sections',
      [
        { ...plain, ...address('world/harbour-bridge') },
        { ...plain, ...address('local/harbour-bridge') },
      ],
      1,
    ],
    ['an episode and its reissue', [{ ...first, ...moved, published: at(60) }, first], 1],
    ['five guids', [...'abcde'].map((id) => ({ ...plain, id })), 1],
    ['one page under two headlines', [plain, { ...plain, id: 'other', title: OTHER.title }], 1],
    [
      'two releases with one blurb and time',
      ['react', 'vue'].map((name) => ({
        ...plain,
        ...address(`${name}/v2`),
        title: `@acme/plugin-${name} 2.1.0`,
        summary: TEXT,
      })),
      2,
    ],
    ['two adverts with one title and time', [plain, { ...plain, ...moved }], 2],
    ['hourly bulletins at one link', [7, 6, 5].map((n) => story(n, BRIEFING)), 3],
    [
      'entries that differ in their text alone',
      [TEXT, OTHER.summary].map((summary) => ({ ...plain, id: null, summary })),
      2,
    ],
  ])('%s', (_name, entries, count) => expect(follow([entries]).statuses).toHaveLength(count))

  test('a story whose first listing leaves goes on under its second', () => {
    const [featured, listed] = [plain, { ...plain, id: 'other' }]
    expect(
      follow([
        [featured, listed, ...stories(2, 1)],
        [listed, ...stories(2, 1)],
      ]),
    ).toMatchObject({ statuses: ['changed', 'same', 'same'], left: {} })
  })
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
