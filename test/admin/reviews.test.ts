import { expect, test } from 'vitest'
import { faults } from '../support/bot-api.js'
import { labelsOf, startBot } from './bot-rig.js'

const REVIEW = { defaults: { review: 'all' } }

test('a card shows the post, and approval after a restart posts it at the end of its hold', async () => {
  const { bot, rig } = await startBot(REVIEW)
  rig.publish('News')
  await bot.pass('2m', '2s')
  await bot.restart()
  await bot.pass('2s')
  expect(bot.said).toHaveLength(1)
  const card = bot.last.text
  expect((await bot.press('Approve')).text).toContain('approved by admin 111')
  await bot.pass('2s')
  expect(rig.headlines()).toEqual([])
  await bot.pass('11m')
  expect(card).toBe(`👀 For review · The Daily Loopback → @news\n\n${rig.channel.texts[0]}`)
})

test('an approved post is still re-checked', async () => {
  const { bot, rig, feed } = await startBot({ defaults: { review: 'all', poll_every: '1h' } })
  const story = rig.publish('Wrong')
  await bot.pass('70m', '20m')
  feed.withdraw(story)
  rig.publish('Other')
  await bot.press('Approve')
  await bot.pass('1s')
  expect([rig.post('Wrong').state, rig.headlines()]).toEqual(['withdrawn', []])
})

test('of two admins who press at once, the first decides', async () => {
  const { bot, rig, telegram } = await startBot(({ telegram }) => ({
    ...REVIEW,
    telegram: { admins: [111, 222], admin_chat: telegram.addSupergroup({ username: 'desk' }).id },
  }))
  rig.publish('News')
  await bot.pass('2m')
  const presses = [telegram.press('Reject', { chat: '@desk', from: 222 }), telegram.press('Approve', { chat: '@desk' })]
  await bot.idle()
  expect(presses.map(({ answer }) => answer.text)).toEqual(['Rejected.', expect.stringContaining('Nothing done')])
  await bot.pass('11m')
  expect(telegram.chat('@desk').texts).toEqual([expect.stringContaining('rejected by admin 222')])
  expect(rig.headlines()).toEqual([])
  expect(rig.store.labels.all(['@news'])).toEqual([{ text: 'News', label: 1 }])
})

test('a card follows a correction, says when its story is withdrawn, and is sent anew if it returns', async () => {
  const { bot, rig, feed } = await startBot(REVIEW)
  rig.publish('Old', { date: new Date('2020-01-01') })
  const story = rig.publish('Mayor resings')
  await bot.pass('2m')
  story.title = 'Mayor resigns'
  await bot.pass('2m')
  expect(bot.last.text).toContain('Mayor resigns')
  feed.withdraw(story)
  await bot.pass('2m')
  expect([bot.last.text, labelsOf(bot.last)]).toEqual([expect.stringContaining('left the feed'), []])
  feed.stories.unshift(story)
  await bot.pass('2m')
  expect(bot.said.map(labelsOf)).toEqual([[], ['✅ Approve', '❌ Reject']])
})

test('cards are paced, and outlast a 429 and an absent Telegram', async () => {
  const { bot, rig, telegram } = await startBot(REVIEW)
  for (const title of ['One', 'Two', 'Three']) rig.publish(title)
  await rig.pass('2m')
  const { elapsed } = rig.clock
  const frozen = elapsed()
  rig.clock.elapsed = () => frozen
  await bot.pass(0, 0)
  rig.clock.elapsed = elapsed
  expect(bot.said).toHaveLength(1)
  telegram.inject('sendMessage', faults.flood(100))
  await bot.pass('2s', '90s')
  expect(telegram.callsOf('sendMessage')).toHaveLength(2)
  await telegram.goOffline()
  await bot.pass('20s')
  await telegram.goOnline()
  await bot.pass('5s', '2s', '2s')
  expect(bot.said.map(({ text }) => text.split('\n')[2])).toEqual(['One', 'Two', 'Three'])
})

test('a post with media goes before its card, once', async () => {
  const { bot, rig, telegram } = await startBot({ defaults: { review: 'all', template: 'summary' } })
  rig.publish('Pictured', { enclosure: { url: 'https://news.example/a.jpg', type: 'image/jpeg' } })
  telegram.inject('sendMessage', faults.flood(40))
  await bot.pass('2m', '1m')
  expect(bot.said).toMatchObject([
    { caption: expect.stringContaining('Pictured') },
    { text: expect.stringContaining('In review') },
  ])
  await bot.press('Approve')
  expect(rig.fate('Pictured')).toBe('held: approved')
})
