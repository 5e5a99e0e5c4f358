import { expect, test } from 'vitest'
import { judge } from '../../bench/stories/judge/judge.mjs'

const MINUTE = 60_000
const NEWS = 6
const entry = (story, fields = {}) => ({
  story,
  guid: `g${story}`,
  link: `https://a.example/${story}`,
  title: `Title ${story}`,
  date: `day ${story}`,
  time: story,
  ...fields,
})
const html = (story) => `<b>Title ${story}</b>\n<a href="https://a.example/${story}">link</a>`
const undated = (story) => entry(story, { date: undefined, time: undefined })
const served = (minute, entries, more = {}) => ({
  at: minute * MINUTE,
  copy: 'current',
  entries: entries.map((each) => (typeof each === 'number' ? entry(each) : each)),
  ...more,
})
const call = (minute, method, story, id = 1) => ({ at: minute * MINUTE, method, chat: 1, id, html: html(story) })

const BEFORE = [5, 4, 3, 2, 1, 0]
const WITH = [NEWS, 5, 4, 3, 2, 1]
const WITHOUT = [7, 5, 4, 3, 2, 1]
/** Lets the backlog scroll off, which shows that none of it is pinned. */
const NEW_WINDOW = [served(59, [8])]
const posted = [call(25, 'send', NEWS)]
const withdrawn = (minute, pageStatus = 200) => ({ withdrawnAt: minute * MINUTE, pageStatus })

/** Story 6 appears at minute 5 above a backlog of six, and is still there at minute 21. */
function findings({ start = [served(0, BEFORE), served(5, WITH), served(21, WITH)], later = [], ...rest }) {
  const { calls = posted, story = {}, isRanked = false, endedAt = 60 * MINUTE } = rest
  const backlog = [...BEFORE, 9].map((id) => ({ id, isBacklog: true }))
  const record = {
    stories: [...backlog, { id: NEWS, publishedAt: 4 * MINUTE, ...story }],
    feeds: [{ traits: {}, isRanked, fetches: [...start, ...later] }],
    calls,
    audiences: [{ places: ['1'], shortestHold: 15 * MINUTE, longestHold: 15 * MINUTE }],
    deletes: true,
    pollEvery: 5 * MINUTE,
    endedAt,
  }
  return judge(record).map(({ verdict, excuse }) => (excuse ? `${verdict}: ${excuse}` : verdict))
}

const oldCopies = (...minutes) => minutes.map((minute) => served(minute, BEFORE, { copy: 'old' }))
const deleted = (minute) => [...posted, call(minute, 'delete')]
const atBottom = (form) =>
  [BEFORE, ...Array(2).fill([...BEFORE.slice(0, -1), NEWS])].map((ids, index) =>
    served([0, 5, 21][index], ids.map(form)),
  )
const renamed = (fields) => served(30, [entry(NEWS, fields), 5])
const ALL_NEW = { guid: 'x', link: 'https://a.example/x', title: 'Other', date: 'x' }
const twice = [...posted, { ...call(50, 'send', NEWS, 2), html: 'Other' }]

test.for([
  ['a faultless run', {}, []],
  ['a story that is in no message', { calls: [] }, ['lost']],
  ['a story that scrolled off after its hold', { calls: [], later: [served(25, [7])] }, ['lost']],
  [
    'a story that scrolled off in its hold',
    { calls: [], start: [served(0, BEFORE), served(5, WITH), served(10, [7])] },
    ['scrolledOff'],
  ],
  [
    'a story missed because polling stopped',
    { calls: [], start: [served(0, BEFORE)], endedAt: 180 * MINUTE },
    ['lost'],
  ],
  [
    'a story that an old copy lacked',
    { calls: [], start: [served(0, BEFORE), served(5, WITH), ...oldCopies(10), served(21, WITH)] },
    ['lost'],
  ],
  ['a dated newcomer at the bottom', { calls: [], start: atBottom((id) => entry(id)) }, ['lost']],
  [
    'an undated newcomer at the bottom',
    { calls: [], start: atBottom(undated), later: NEW_WINDOW },
    ['lost: order unknown'],
  ],
  ['a repeat', { calls: [...posted, call(30, 'send', NEWS, 2)] }, ['doubled']],
  [
    'a repeat in a digest',
    { calls: [...posted, { ...call(30, 'send', 0, 2), html: 'Digest\n• Title 6' }] },
    ['doubled'],
  ],
  [
    'a repeat of an entry that kept only its date',
    { calls: twice, later: [renamed({ ...ALL_NEW, date: 'day 6' })] },
    ['doubled'],
  ],
  [
    'a repeat of an entry that kept nothing',
    { calls: twice, later: [renamed(ALL_NEW)] },
    ['doubled: nothing in common'],
  ],
  [
    'a message edited into another story',
    { calls: [...posted, call(30, 'edit', 7)], later: [served(29, [7, NEWS])] },
    ['overwritten'],
  ],
  [
    'a post after a withdrawal from the head',
    { story: withdrawn(22), calls: deleted(40), later: [served(23, WITHOUT), ...NEW_WINDOW] },
    ['afterWithdrawal'],
  ],
  [
    'a post before the withdrawal showed',
    { story: withdrawn(22), calls: deleted(40), later: [served(26, WITHOUT)] },
    [],
  ],
  [
    'a post after scrolling off, with its page gone',
    { story: withdrawn(22, 404), later: [served(23, [7])] },
    ['afterWithdrawal'],
  ],
  [
    'a post after scrolling off, with its page still up',
    { story: withdrawn(22), later: [served(23, [7])] },
    ['afterWithdrawal: withdrawn like scrolling'],
  ],
  [
    'a published story that is marked as withdrawn',
    { calls: [...posted, { ...call(40, 'edit'), html: `⚠️ Withdrawn\n\n${html(NEWS)}` }] },
    ['wronglyDeleted'],
  ],
  ['a deletion of a published story', { calls: deleted(40) }, ['wronglyDeleted']],
  ['a deletion after two old copies', { calls: deleted(40), later: oldCopies(30, 35) }, ['wronglyDeleted']],
  [
    'a deletion after nothing but old copies for long',
    { calls: deleted(70), later: oldCopies(30, 65) },
    ['wronglyDeleted: old copy passes for new'],
  ],
  ['backlog', { calls: [...posted, call(26, 'send', 0, 2)] }, ['junk']],
  ['a notice', { calls: [...posted, { ...call(26, 'send', 0, 2), html: 'Bridge error' }] }, ['junk']],
  ['a post within the hold', { calls: [call(10, 'send', NEWS)] }, ['early']],
  ['a missed correction', { later: [renamed({ title: 'Mended' })] }, ['outdated']],
  ['a missed withdrawal', { story: withdrawn(28), later: [served(30, WITHOUT), ...NEW_WINDOW] }, ['outdated']],
  [
    'a post that stays when it leaves a top list',
    { story: withdrawn(28), isRanked: true, later: [served(30, WITHOUT), ...NEW_WINDOW] },
    [],
  ],
])('the judge knows %s', ([, changes, expected]) => {
  expect(findings(changes)).toEqual(expected)
})
