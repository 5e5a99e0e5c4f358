import { expect, test } from 'vitest'
import { startBot } from '../admin/bot-rig.js'
import { startSite } from '../support/site.js'

const LOGIN = { Cookie: 'member=1' }
const cookiesSeenBy = (site) => [...new Set(site.requests.map(({ headers }) => headers.cookie))]

async function withSecondSite(onTestFinished, config) {
  const other = await startSite()
  onTestFinished(() => other.close())
  return { ...(await startBot(config)), other, elsewhere: other.addFeed() }
}

test.for([
  ['its config entry', ({ feed }) => ({ feeds: [{ url: feed.url, headers: LOGIN }] })],
  ['[defaults]', { defaults: { headers: LOGIN } }],
  ['/set', {}],
])('headers from %s never reach the origin that /set url moves to', async ([source, config], { onTestFinished }) => {
  const { bot, site, other, elsewhere } = await withSecondSite(onTestFinished, config)
  if (source === '/set') await bot.ask('/set #1 headers Cookie: member=1')
  expect(await bot.ask(`/set #1 url ${site.addFeed('/near.xml').url}`)).not.toContain('headers')
  expect(site.requestsFor('/near.xml')[0].headers.cookie).toBe('member=1')

  expect(await bot.ask(`/set #1 url ${elsewhere.url}`)).toMatch(/url is now .*\nIts headers are dropped/)
  await bot.pass('2m')
  const reset = await bot.ask('/set #1 headers reset')
  expect(reset.includes('are for its first site')).toBe(source !== '/set')
  await bot.restart()
  await bot.pass('2m')
  expect(other.requests.length).toBeGreaterThan(2)
  expect(cookiesSeenBy(other)).toEqual([undefined])
})

test("going back brings the config's headers back, and leaves the other site's behind", async ({ onTestFinished }) => {
  const config = ({ feed }) => ({ feeds: [{ url: feed.url, headers: LOGIN }] })
  const { bot, rig, site, feed, other, elsewhere } = await withSecondSite(onTestFinished, config)
  const ways = [
    () => bot.ask(`/set #1 url ${feed.url}`),
    () => bot.ask('/set #1 url').then(async () => (await bot.press('Reset')).text),
  ]
  for (const goBack of ways) {
    await bot.ask(`/set #1 url ${elsewhere.url}`)
    await bot.ask('/set #1 headers Cookie: guest=2')
    await bot.pass('2m')
    expect(await goBack()).toContain('has the headers of the config file')
    await bot.pass('2m')
  }
  expect(rig.parts.subscriptions.get(1).overrides).toEqual({})
  expect([cookiesSeenBy(site), cookiesSeenBy(other)]).toEqual([['member=1'], [undefined, 'guest=2']])
})

test('a feed that needs headers at its new origin can be moved first and given them after', async ({
  onTestFinished,
}) => {
  const { bot, rig, elsewhere } = await withSecondSite(onTestFinished, { defaults: { headers: LOGIN } })
  elsewhere.outage = 401
  expect(await bot.ask(`/set #1 url ${elsewhere.url}`)).toMatch(/401.*did not send it the headers/s)
  expect(rig.parts.subscriptions.get(1).overrides).toEqual({})
  expect((await bot.press('Change the address anyway')).text).toContain('Its headers are dropped')
  expect(rig.parts.subscriptions.get(1).overrides).toEqual({ url: elsewhere.url, headers: {} })
})
