import { expect, test } from 'vitest'
import { clip } from '../../src/admin/html.js'
import { startBot } from './bot-rig.js'

const withKeys = ({ feed }) => ({
  feeds: [{ url: `${feed.url}?token=SECRET-1` }, { url: `${feed.url}?token=SECRET-2` }],
})

test('no screen shows the key of an address, whether in a feed, a story, an error or an alert stored with it', async () => {
  const { bot, rig, feed, telegram } = await startBot(withKeys)
  const quoted = `${feed.url}?token=SECRET-1`
  const story = rig.publish(`See ${quoted}`, { link: `${quoted}#note` })
  await bot.pass('2m')
  const { feedId } = rig.parts.subscriptions.get(1)
  rig.store.feeds.update(feedId, { failures: 1, error: `${quoted} is gone`, title: quoted })
  rig.parts.alerts.raise(feedId, { code: 'feed-vanished', feed: quoted, count: 9 })
  rig.parts.alerts.raise('', { code: 'shortener-quota', error: `refused ${quoted}` })
  const commands = ['/list', '/status', '/queue', '/set', '/set #1', '/set #1 url', '/pause #1', `/why ${story.link}`]
  for (const command of [...commands, `/sub ${feed.url}/none?key=SECRET-3`, `/set #1 hold ${quoted}`, '/unsub #2']) {
    expect(await bot.ask(command)).not.toBe('')
  }
  await bot.pass(0, '6s')
  expect(bot.last.text).toContain('feed.xml?token=*** lost 9 items')
  expect(JSON.stringify(telegram.calls.map(({ params }) => params))).not.toContain('SECRET')
})

test('a subscription is found by its address, whole or as it is shown', async () => {
  const { bot, feed } = await startBot(withKeys)
  expect(await bot.ask(`/set ${feed.url}?token=SECRET-2`)).toMatch(/^#2 /)
  expect(await bot.ask('/list token=SECRET-2')).toMatch(/^1 subscription\n\n#2 /)
  expect(await bot.ask(`/set ${feed.url}?token=***`)).toContain('Which one?')
  expect(await bot.ask(`/set #1 url ${feed.url}?token=***&page=2`)).toContain('*** in place of its key')
})

test('an address that was copied with its key hidden is not subscribed to', async () => {
  const { bot, feed } = await startBot(withKeys)
  expect(await bot.ask(`/sub ${feed.url}?token=***`)).toContain('*** in place of its key')
})

test('a text that is cut inside a password shows none of it', () => {
  expect(clip('https://ann:a-long-password@a.example/feed', 20)).toBe('https://ann:***@a.e…')
})
