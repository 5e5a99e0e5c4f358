import { expect, test } from 'vitest'
import { startBot } from '../../admin/bot-rig.js'
import { redirect, testSite } from '../../support/http.js'
import { rss } from '../../support/site.js'
import { until } from '../../support/until.js'

const pageNaming = (url) => `<!doctype html><head><link rel="alternate" type="application/rss+xml" href="${url}">`

test('/sub fetches each address once, and remembers where it led', async () => {
  const { bot, rig, site, feed } = await startBot({ feeds: [], defaults: { hold: 0 } })
  const [named, moved] = [site.addFeed('/named.xml'), site.addFeed('/moved.xml')]
  const urls = [feed.url, site.serve('/page', pageNaming(named.url)), site.handle('/old', redirect(301, moved.url))]
  for (const each of [feed, named, moved]) rig.publish(`Old at ${each.url}`, {}, each)
  const paths = () => site.requests.splice(0).map(({ path }) => path)
  await bot.ask(`/sub ${urls.join(' ')}`)
  rig.publish('Just after')
  await bot.pass('1s')
  expect(paths().sort()).toEqual(['/feed.xml', '/moved.xml', '/named.xml', '/old', '/page'])
  await bot.pass('2m')
  expect(new Set(paths())).toEqual(new Set(['/feed.xml', '/moved.xml', '/named.xml']))
  expect(rig.headlines()).toEqual(['Just after'])
})

test('the scrape button fetches the page once', async () => {
  const [{ bot, rig }, site] = [await startBot({ feeds: [] }), await testSite()]
  const story = (n) => `<article><h2><a href="/news/${n}">The council meets for time number ${n}</a></h2></article>`
  await bot.ask(`/sub ${site.serve('/news', `<!doctype html><main>${[1, 2, 3, 4].map(story).join('')}</main>`)}`)
  site.requests.length = 0
  await bot.press('Take stories')
  await bot.pass('1s')
  expect([site.requests.length, rig.posts.length]).toEqual([1, 4])
})

test('a document that a poll for another chat has overtaken is not stored', async () => {
  const { bot, rig, telegram, feed } = await startBot({ feeds: [] })
  telegram.addChannel({ username: 'other' })
  rig.publish('Old')
  await bot.ask(`/sub ${feed.url}`)
  let answer: () => void
  feed.outage = (_, response) => {
    const older = rss(feed.stories)
    answer = () => response.end(older)
    feed.outage = undefined
  }
  const subscribed = bot.ask(`/sub @other ${feed.url}`)
  await until(() => answer)
  rig.publish('Newer')
  rig.parts.poller.poll(1)
  await rig.settle()
  answer()
  await subscribed
  await rig.settle()
  expect(rig.posts.map(({ title, chat, state }) => `${title} ${chat} ${state}`)).toContain('Newer @news held')
  expect(rig.parts.subscriptions.all().map(({ phase }) => phase)).toEqual(['live', 'live'])
})

test('a list of addresses on a host that asks for a rest is taken whole, and read in turns', async () => {
  const { bot, rig } = await startBot({ feeds: [] })
  const host = await testSite()
  const refuse = (_, response) => response.writeHead(429, { 'retry-after': 60 }).end()
  const urls = Array.from({ length: 8 }, (_, n) => host.handle(`/${n}`, refuse))
  await bot.ask(`/sub ${urls.join(' ')}`)
  expect(host.requests.length).toBeLessThanOrEqual(5)
  for (const n of urls.keys()) host.serve(`/${n}`, rss([{ title: `Story ${n}` }]))
  await bot.pass('1m', ...Array(8).fill('2s'))
  expect(rig.parts.subscriptions.all().map(({ phase }) => phase)).toEqual(Array(8).fill('live'))
})
