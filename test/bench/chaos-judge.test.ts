import { expect, test } from 'vitest'
import { judge } from '../../bench/chaos/judge.mjs'

const title = (number, version = 1) => `Story ${number}, version ${version}`
const fetched = (at, ...numbers) => ({ feed: 0, at, shown: new Map(numbers.map((number) => [number, title(number)])) })

/** Two stories, seen at 0 s, re-checked at 4 s, and posted in order at 5 s and 9 s. */
function faultless() {
  const messages = [5000, 9000].map((sentAt, number) => ({ id: 10 + number, text: title(number), sentAt }))
  const sends = messages.map(({ sentAt, text }) => ({ at: sentAt, text }))
  return {
    hold: 3000,
    stories: [0, 1].map((number) => ({ number, feed: 0, titles: [title(number)] })),
    fetches: [fetched(0, 0, 1), fetched(4000, 0, 1)],
    chats: [{ name: '@news', feeds: [0], deletes: false, sends, messages }],
    stored: messages.map(({ id, text }) => ({ chat: '@news', state: 'sent', title: text, messageIds: [id] })),
  }
}

const repeat = (deleted) => ({ id: 12, text: title(1), sentAt: 9500, deleted })

test.for([
  ['a faultless run', () => {}, []],
  ['a story that is in no message', ({ chat, stored }) => chat.messages.pop() && stored.pop(), ['lost']],
  [
    'a send after a fetch without it',
    ({ fetches, withdraw }) => withdraw(5500) && fetches.push(fetched(6000, 0), fetched(7000, 0)),
    ['afterWithdrawal'],
  ],
  ['a send after it only scrolled off', ({ fetches }) => fetches.push(fetched(6000, 0), fetched(7000, 0)), []],
  [
    'an old copy that lacks a withdrawn story',
    ({ fetches, withdraw }) =>
      withdraw(5500) && fetches.push({ ...fetched(6000, 0), isOldCopy: true }, fetched(7000, 0)),
    [],
  ],
  ['a send that crossed such a fetch', ({ fetches, withdraw }) => withdraw(8000) && fetches.push(fetched(8990, 0)), []],
  [
    'a story that its only re-check lacked',
    ({ fetches, withdraw }) => withdraw(1000) && fetches[1].shown.delete(1),
    ['afterWithdrawal'],
  ],
  ['a story that scrolled off in its hold', ({ fetches }) => fetches[1].shown.delete(1), ['unchecked']],
  ['a story that left a top list too soon to be owed', ({ unpostRanked }) => unpostRanked(), []],
  [
    'a story that stayed in a top list',
    ({ unpostRanked, fetches }) => unpostRanked() && fetches.push(fetched(13_000, 0, 1)),
    ['lost'],
  ],
  ['a re-check within the hold', ({ fetches }) => fetches.splice(1, 1, fetched(2999, 0, 1)), ['unchecked']],
  ['a re-check over a minute old', ({ chat }) => Object.assign(chat.sends[1], { at: 64_001 }), ['unchecked']],
  ['a title that the re-check had replaced', ({ fetches }) => fetches[1].shown.set(1, title(1, 2)), ['unchecked']],
  ['a repeat', ({ chat }) => chat.messages.push(repeat(false)), ['repeatsStanding', 'unrecorded']],
  ['a deleted repeat', ({ chat }) => chat.messages.push(repeat(true)), ['repeatsDeleted']],
  ['a message that landed behind a later one', ({ chat }) => chat.messages.reverse(), ['shownOutOfOrder']],
  ['a send ahead of its turn', ({ chat }) => Object.assign(chat.messages[1], { sentAt: 1 }), ['sentOutOfOrder']],
  ["another story's id", ({ stored }) => Object.assign(stored[1], { messageIds: [10] }), ['wrongIds', 'unrecorded']],
  ['a missed correction', ({ stories }) => stories[0].titles.push(title(0, 2)), ['outdated']],
])('the judge knows %s', ([, spoil, expected]) => {
  const record = faultless()
  const [chat, story] = [record.chats[0], record.stories[1]]
  const withdraw = (withdrawnAt) => Object.assign(story, { withdrawnAt })
  const unpostRanked = () => chat.messages.pop() && record.stored.pop() && Object.assign(story, { isRanked: true })
  spoil({ ...record, chat, withdraw, unpostRanked })
  const findings = Object.entries(judge(record)).filter(([, cases]) => cases.length > 0)
  expect(findings.map(([kind]) => kind)).toEqual(expected)
})
