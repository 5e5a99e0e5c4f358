import { expect, test } from 'vitest'
import { discoverFeeds, guessFeeds } from '../../../src/feed/html/discover.js'

const discover = (html) => discoverFeeds(Buffer.from(html), { url: 'https://news.example/blog/' })

test('declared feeds come first, then anchors, then comment feeds', () => {
  const found =
    discover(`<a href="/subscribe"><i></i> RSS </a><a href="/feedback">Feedback</a><a href="atom.xml">Follow</a>
    <link rel="alternate" type="application/rss+xml" title="Comments" href="/c">
    <link rel="alternate" type="application/json" href="/wp-json/wp/v2/pages/1">
    <link rel="alternate" type="text/xml+oembed" href="/embed"><link rel="alternate" hreflang="de" href="/de">
    <!-- <link rel="alternate" type="application/rss+xml" href="/old"> -->
    <LINK REL=Alternate TYPE='application/atom+xml' HREF="/?feed=atom&amp;x=1">`)
  expect(found).toEqual(
    ['/?feed=atom&x=1', '/subscribe', '/blog/atom.xml', '/c'].map((path) => `https://news.example${path}`),
  )
})

test("the page's base applies, and only web addresses are offered", () => {
  const link = (href) => `<link rel="alternate" type="application/rss+xml" href="${href}">`
  expect(discover(`<base href="/en/">${link('rss')}${link('file:///feed.xml')}`)).toEqual([
    'https://news.example/en/rss',
  ])
})

test('guesses start under the page and end at the root', () => {
  const guesses = guessFeeds('https://news.example/blog/index.html?page=2')
  expect(guesses[0]).toBe('https://news.example/blog/feed')
  expect(guesses).toContain('https://news.example/atom.xml')
  expect(guessFeeds('feed.xml')).toEqual([])
})
