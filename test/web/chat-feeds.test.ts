import Parser from 'rss-parser'
import { expect, test } from 'vitest'
import { serveRig } from './serve.js'

const SERVE = { defaults: { serve: true } }
const itemsOf = async (get, chat = 'news') => (await (await get(`/feeds/${chat}.json`)).json()).items
const titlesOf = async (get, chat) => (await itemsOf(get, chat)).map(({ title }) => title)

test.for([
  ['atom', 'application/atom+xml'],
  ['rss', 'application/rss+xml'],
  ['rdf', 'application/rdf+xml'],
  ['json', 'application/feed+json'],
])('sent posts are served as .%s, newest first, and held ones are not', async ([extension, type]) => {
  const { rig, get } = await serveRig(SERVE)
  const stories = [rig.publish('Tom & Jerry'), rig.publish('Мост открыт')]
  await rig.pass('1m', '10m')
  rig.publish('Still held')
  await rig.pass('1m')
  const response = await get(`/feeds/news.${extension}`)
  expect(response.headers.get('content-type')).toBe(`${type}; charset=utf-8`)
  const { items } = extension === 'json' ? await response.json() : await new Parser().parseString(await response.text())
  expect(items.map(({ title, link, url }) => [title, link ?? url])).toEqual(
    stories.toReversed().map(({ title, link }) => [title, link]),
  )
})

test('an unchanged feed is a 304, and HEAD gives the headers alone', async () => {
  const { rig, get } = await serveRig(SERVE)
  const first = await get('/feeds/news.atom')
  const etag = first.headers.get('etag')
  const head = await get('/feeds/news.atom', { method: 'HEAD' })
  expect([head.headers.get('etag'), await head.text()]).toEqual([etag, ''])
  expect(Number(head.headers.get('content-length'))).toBe((await first.arrayBuffer()).byteLength)

  const ask = async (tags) => (await get('/feeds/news.atom', { headers: { 'if-none-match': tags } })).status
  await rig.pass('1m')
  expect([await ask(etag), await ask(`"old", W/${etag}`), await ask('"old"')]).toEqual([304, 304, 200])
  rig.publish('A')
  await rig.pass('1m', '10m')
  expect(await ask(etag)).toBe(200)
})

test('a correction keeps its id, and a retracted post is gone', async () => {
  const { rig, get } = await serveRig({ defaults: { serve: true, on_removed: 'mark' } })
  const [a, b] = [rig.publish('A'), rig.publish('B'), rig.publish('C')]
  await rig.pass('1m', '10m')
  const before = await itemsOf(get)
  a.title = 'A, corrected'
  rig.feed.withdraw(b)
  await rig.pass('1m', '1m', '1m')
  expect(await itemsOf(get)).toMatchObject([
    { id: before[0].id, title: 'C' },
    { id: before[2].id, title: 'A, corrected' },
  ])
})

test('only subscriptions that opted in are served, under the name and the id of their chat', async () => {
  let feeds = []
  const { rig, get } = await serveRig(({ site, feed, telegram }) => {
    telegram.addChannel({ username: 'staff' })
    feeds = [feed, site.addFeed('/second.xml'), site.addFeed('/private.xml')]
    const [first, second, third] = feeds.map(({ url }) => url)
    return {
      feeds: [
        { url: first, serve: true },
        { url: second, serve: true },
        { url: third },
        { url: third, chat: '@staff' },
      ],
    }
  })
  for (const index of [1, 0, 2]) {
    rig.publish(`From ${index}`, {}, feeds[index])
    await rig.pass('1m', '10m')
  }
  for (const chat of ['news', 'News', rig.channel.id]) expect(await titlesOf(get, chat)).toEqual(['From 0', 'From 1'])
  expect((await get('/feeds/staff.json')).status).toBe(404)
  rig.parts.subscriptions.override(1, 'serve', false)
  expect(await titlesOf(get)).toEqual(['From 1'])
})

test('what went to another chat before a move stays out', async () => {
  const { rig, get } = await serveRig(SERVE)
  rig.telegram.addChannel({ username: 'public' })
  rig.publish('For the staff')
  await rig.pass('1m', '10m')
  rig.parts.subscriptions.override(1, 'chat', '@public')
  rig.publish('For all')
  await rig.pass('1m', '10m')
  expect(await titlesOf(get, 'public')).toEqual(['For all'])
})

test('a feed holds the last 50 posts', async () => {
  const { rig, get } = await serveRig(SERVE)
  for (let number = 1; number <= 52; number++) rig.publish(`Story ${number}`)
  await rig.pass('1m', '10m')
  expect(await titlesOf(get)).toEqual(Array.from({ length: 50 }, (_, index) => `Story ${52 - index}`))
})

test("the source's address and credentials appear in no format", async () => {
  const { rig, text } = await serveRig(({ feed }) => ({
    feeds: [{ url: `${feed.url.replace('//', '//reader:hunter2@')}?k=sesame`, serve: true }],
  }))
  const enclosure = { url: '/a.mp3', type: 'audio/mpeg' }
  rig.publish('Relative', { link: '/story', summary: '<a href="/more">more</a>', enclosure })
  rig.publish('Anchored', { id: `${rig.feed.url}?k=sesame#2`, link: '#top', summary: '<a href="#note">note</a>' })
  await rig.pass('1m', '10m')
  for (const extension of ['atom', 'rss', 'rdf', 'json']) {
    const served = await text(`/feeds/news.${extension}`)
    expect(served).toMatch(/Anchored.*Relative/s)
    expect(served).not.toMatch(/hunter2|reader|sesame|feed\.xml/)
  }
})

test('a title stays text, and a body keeps only inert markup', async () => {
  const { rig, get, text } = await serveRig(SERVE)
  const summary =
    '<p onclick="x()">1 &lt; 2 <b>bold</b><script>x()</script> <a href="javascript:x()">run</a> ' +
    '<a href="https://news.example/?a=1&b=2" style="color:red">read</a><iframe src="https://news.example/"></iframe></p>'
  rig.publish('If a < b ]]> then "c" & d', { summary })
  await rig.pass('1m', '10m')
  expect((await itemsOf(get))[0].content_html).toBe(
    '<p>1 &lt; 2 <b>bold</b> run <a href="https://news.example/?a=1&amp;b=2">read</a></p>',
  )
  const { items } = await new Parser().parseString(await text('/feeds/news.atom'))
  expect(items.map(({ title }) => title)).toEqual(['If a < b ]]> then "c" & d'])
})
