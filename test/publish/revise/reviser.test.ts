import { expect, test } from 'vitest'
import { MOST_EDITS } from '../../../src/domain/edit-limit.js'
import { faults } from '../../support/bot-api.js'
import { createRig } from '../../support/rig.js'

const words = (count, stem = 'w') => Array.from({ length: count }, (_, n) => `${stem}${n}x`)

/** A feed of five stories, of which the newest three are posted. */
async function posted(defaults = {}, fields = {}) {
  const rig = await createRig({ defaults: { backlog: 3, ...defaults } })
  const [, , c, d, e] = ['A', 'B', 'C', 'D', 'E'].map((title) => rig.publish(title, title === 'D' ? fields : {}))
  await rig.start()
  await rig.pass('10m')
  return { rig, c, d, e }
}

test('a correction edits the message, and keeps its buttons', async () => {
  const { rig, d } = await posted({ buttons: ['read'] }, { link: 'https://news.example/d' })
  d.title = 'D, corrected'
  await rig.pass('1m')
  expect(rig.headlines()).toEqual(['C', 'D, corrected', 'E'])
  expect(rig.channel.messages[1].reply_markup.inline_keyboard[0][0].url).toBe(d.link)
  expect(rig.fate('D, corrected')).toBe('sent: edited')
})

test('a change that does not show, or on_update = "ignore", edits nothing', async () => {
  const { rig, c, d } = await posted()
  c.summary = 'Only the body changed'
  await rig.pass('1m')
  rig.configure({ defaults: { on_update: 'ignore' } })
  d.title = 'D, corrected'
  await rig.pass('1m')
  expect(rig.telegram.callsOf(/^edit/)).toEqual([])
})

test('a changed template does not rewrite history', async () => {
  const { rig, d } = await posted()
  rig.configure({ defaults: { template: 'NEW {{ title }}' } })
  d.title = 'D, corrected'
  await rig.pass('1m')
  expect(rig.headlines()).toEqual(['C', 'D, corrected', 'E'])
})

test('a counter in a title cannot edit a post without end', async () => {
  const { rig, d } = await posted()
  for (let count = 1; count <= MOST_EDITS + 3; count++) {
    d.title = `D (${count} comments)`
    await rig.pass('1m', '61m')
  }
  expect(rig.channel.messages[1].edits).toBe(MOST_EDITS)
  expect(rig.fate(d.title)).toBe('sent: edit-limit')
})

test('a caption is edited as a caption', async () => {
  const { rig, d } = await posted(
    { template: 'summary' },
    { enclosure: { url: 'https://img.example/d.jpg', type: 'image/jpeg' } },
  )
  d.title = 'D, corrected'
  await rig.pass('1m')
  expect(rig.channel.messages[1].caption).toMatch(/^D, corrected/)
})

test('a split post is edited in all its parts, and loses those that it no longer needs', async () => {
  const { rig, d } = await posted({ template: 'full', too_long: 'split' }, { summary: words(1800).join(' ') })
  expect(rig.post('D').messageIds).toHaveLength(3)
  d.summary = words(900, 'v').join(' ')
  await rig.pass('1m')
  expect(rig.channel.texts.join(' ').match(/[wv]\d+x/g)).toEqual(words(900, 'v'))
  expect(rig.post('D').messageIds).toHaveLength(2)
})

test('an edit that Telegram could not take is tried again', async () => {
  const { rig, d } = await posted()
  rig.telegram.inject('editMessageText', faults.serverError())
  d.title = 'D, corrected'
  await rig.pass('1m', '1m')
  expect(rig.headlines()).toEqual(['C', 'D, corrected', 'E'])
})

test('a removal needs two good fetches running', async () => {
  const { rig, d, e } = await posted({ on_removed: 'delete' })
  rig.feed.withdraw(e)
  await rig.pass('1m')
  rig.feed.stories.unshift(e)
  rig.feed.withdraw(d)
  await rig.pass('1m')
  expect(rig.headlines()).toEqual(['C', 'D', 'E'])
  await rig.pass('1m')
  expect(rig.headlines()).toEqual(['C', 'E'])
  expect(rig.fate('D')).toBe('retracted: deleted')
})

test('a marked post is restored when its story comes back', async () => {
  const { rig, e } = await posted({ on_removed: 'mark' })
  const original = rig.channel.texts[2]
  rig.feed.withdraw(e)
  await rig.pass('1m', '3m')
  expect(rig.channel.texts[2]).toMatch(/withdrawn/i)
  expect(rig.fate('E')).toBe('retracted: marked')
  rig.feed.stories.unshift(e)
  await rig.pass('1m', '1h')
  expect(rig.channel.texts.slice(2)).toEqual([original])
  expect(rig.fate('E')).toBe('sent: restored')
})

test.each([
  ['after 48 hours', (rig) => rig.pass('49h')],
  ['when Telegram will not delete it', (rig) => Object.assign(rig.channel.messages[2], { date: 0 })],
])('a post is marked instead of deleted %s', async (_name, age) => {
  const { rig, e } = await posted({ on_removed: 'delete' })
  await age(rig)
  rig.feed.withdraw(e)
  await rig.pass('1m', '3m')
  expect(rig.fate('E')).toBe('retracted: marked')
})

test('scrolling off retracts nothing', async () => {
  const { rig } = await posted({ on_removed: 'delete', hold: '10m' })
  for (const title of ['F', 'G', 'H', 'I']) rig.publish(title)
  rig.feed.stories.length = 5
  await rig.pass('1m', '1m', '1m')
  expect(rig.headlines()).toEqual(['C', 'D', 'E'])
})

test('when most of a feed vanishes at once, nothing is touched and an alert is raised', async () => {
  const { rig } = await posted({ on_removed: 'delete' })
  rig.feed.stories = rig.feed.stories.slice(4)
  await rig.pass('1m', '1m', '1m')
  expect(rig.headlines()).toEqual(['C', 'D', 'E'])
  expect(rig.alerts).toEqual(['feed-vanished'])
})

test('a removed story leaves its digest, and the others stay', async () => {
  const { rig, c, d } = await posted({ on_removed: 'delete', digest: '* * * * *', hold: '1m' })
  rig.feed.withdraw(d)
  await rig.pass('1m', '1m')
  c.title = 'C, corrected'
  await rig.pass('1m')
  expect(rig.channel.texts).toEqual(['Digest: The Daily Loopback\n\n• C, corrected\n• E'])
  expect([rig.fate('D'), rig.fate('E')]).toEqual(['retracted: deleted', 'sent: posted'])
})

const faultsLogged = (rig) => rig.logLines.flatMap(({ err }) => err?.message ?? [])

test('servers that flap between two wordings leave the post corrected', async () => {
  const rig = await createRig({ defaults: { hold: 0 } })
  await rig.start()
  const story = rig.publish('Mayor arrested')
  await rig.pass('1m')
  for (let poll = 0; poll < 13; poll++) {
    story.title = poll % 2 ? 'Mayor arrested' : 'Mayor questioned'
    await rig.pass('1m')
  }
  await rig.pass('1h', '1d', '1d')
  expect(rig.headlines()).toEqual(['Mayor questioned'])
})

test('a refused edit of a marked post does not block the chat', async () => {
  const rig = await createRig({ defaults: { hold: 0, on_removed: 'mark' } })
  rig.publish('Old')
  await rig.start()
  const story = rig.publish('A')
  await rig.pass('1m')
  rig.feed.withdraw(story)
  await rig.pass('1m', '3m')
  expect(rig.fate('A')).toBe('retracted: marked')
  // An admin deleted the marked message by hand, and the source puts the story back.
  rig.telegram.inject('editMessageText', faults.refuse(400, 'Bad Request: message to edit not found'), { times: 999 })
  rig.feed.stories.unshift(story)
  await rig.pass('1m')
  rig.publish('B')
  await rig.pass('1m', '1h', '1d')
  expect([rig.fate('B'), faultsLogged(rig)]).toEqual(['sent: posted', []])
})

test('a digest that lost a line, and is corrected after 48 hours, does not block the chat', async () => {
  const rig = await createRig({ defaults: { hold: 0, on_removed: 'delete', digest: '0 * * * *' } })
  rig.publish('Old')
  await rig.start()
  const [a, b] = [rig.publish('Kept story'), rig.publish('Libel')]
  await rig.pass('1m', '1h')
  rig.feed.withdraw(b)
  await rig.pass('1m', '3m')
  expect(rig.fate('Libel')).toBe('retracted: deleted')
  await rig.pass('3d')
  a.title = 'Kept story, corrected'
  await rig.pass('1m')
  rig.publish('C')
  await rig.pass('1m', '1h', '1d')
  expect.soft(rig.channel.texts[0]).not.toContain('Libel')
  expect([rig.fate('C'), faultsLogged(rig)]).toEqual(['sent: posted', []])
})

test('a story that comes back after its post was deleted waits for an admin, and is then posted anew', async () => {
  const { rig, d } = await posted({ on_removed: 'delete' })
  const [deletedId] = rig.post('D').messageIds
  const shown = [...rig.feed.stories]
  rig.feed.withdraw(d)
  await rig.pass('1m', '1m')
  rig.feed.stories = shown
  await rig.pass('1m', '1h')
  expect(rig.fate('D')).toBe('review: back-after-deletion')
  expect(rig.headlines()).not.toContain('D')

  rig.decide('D', 'approve')
  await rig.pass('1m')
  expect(rig.headlines().at(-1)).toBe('D')
  expect(rig.post('D').messageIds).toEqual([rig.channel.messages.at(-1).message_id])
  expect(rig.post('D').messageIds).not.toContain(deletedId)
})

test('a deleted post waits for an admin however often its story leaves and comes back', async () => {
  const { rig, d } = await posted({ on_removed: 'delete' })
  const shown = [...rig.feed.stories]
  for (let round = 0; round < 3; round++) {
    rig.feed.withdraw(d)
    await rig.pass('1m', '1m')
    rig.feed.stories = shown
    // A feed that goes back and forth is not believed at once.
    await rig.pass('1m', '7h')
    expect(rig.fate('D')).toBe('review: back-after-deletion')
  }
})

test('a story that came back while its subscription was out of the config loses its mark', async () => {
  const { rig, d } = await posted({ on_removed: 'mark' })
  rig.telegram.addChannel({ username: 'second' })
  const shown = [...rig.feed.stories]
  rig.feed.withdraw(d)
  await rig.pass('1m', '1m')
  const feeds = [{ url: rig.feed.url }, { url: rig.feed.url, chat: '@second' }]
  rig.configure({ feeds })
  rig.configure({ feeds: feeds.slice(1) })
  rig.feed.stories = shown
  await rig.pass('1m')
  rig.configure({ feeds })
  await rig.pass('1m')
  expect(rig.posts.filter(({ state }) => state === 'retracted')).toEqual([])
})

test('a deletion that Telegram could not carry out is repeated, and not taken for done', async () => {
  const { rig, d } = await posted({ on_removed: 'delete' })
  rig.telegram.inject(/^delete/, faults.failedLookUp(600))
  rig.feed.withdraw(d)
  await rig.pass('1m', '1m')
  expect(rig.fate('D')).toBe('sent: posted')
  await rig.pass('11m')
  expect([rig.fate('D'), rig.headlines()]).toEqual(['retracted: deleted', ['C', 'E']])
})

test('a retraction outlasts a refusal whose wording is unknown', async () => {
  const { rig, d } = await posted({ on_removed: 'delete' })
  const lift = rig.telegram.inject(/^(delete|edit)/, faults.refuse(400, 'Bad Request: SOMETHING_NEW'), { times: 99 })
  rig.feed.withdraw(d)
  await rig.pass('1m', '1m', '11m')
  lift()
  await rig.pass('11m')
  expect([rig.fate('D'), rig.headlines()]).toEqual(['retracted: deleted', ['C', 'E']])
})
