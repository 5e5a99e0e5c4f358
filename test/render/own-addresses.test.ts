import { describe, expect, test } from 'vitest'
import { ownAddressesOf } from '../../src/prepare/own-addresses.js'
import { renderDigest } from '../../src/render/digest.js'
import { renderPlain, renderPost } from '../../src/render/post.js'
import { telegraphPage } from '../../src/render/telegraph.js'
import { publicItem } from '../../src/web/public-item.js'
import { json, read, rss } from '../feed/samples.js'
import { inputOf, lookOf, post } from './fixtures.js'

const KEY = 'x7Kq2mZp9Lw4Rt8v'
const EVERY_VARIABLE = `{{ title }} {{ link }} {{ long_link }} {{ original_link }} {{ short_link }} {{ comments }} {{ id }}
  {{ content }} {{ author }} {{ categories }} {{ enclosures | map: "url" }} {{ feed.title }} {{ feed.link }}`

/** All that could be published of a document's first item, as one text. */
async function published(url, source, scrape?) {
  const { feed, items } = await read(source, { url, scrape })
  const own = ownAddressesOf({ url }, { scrape })
  const input = { item: items[0], feed: { ...feed, url, name: null }, own, shortLink: null }
  const posts = ['link', 'summary', 'full', EVERY_VARIABLE].map((template) =>
    renderPost(input, lookOf({ template, buttons: ['read', 'comments'] })),
  )
  const served = { ...publicItem(items[0], own), id: null }
  return JSON.stringify([posts, renderPlain(input), renderDigest([input], lookOf()), telegraphPage(input), served])
}

const bodyWith = (link) =>
  `Words <a href="${link}">one</a> <a href=${link}>two</a> <img src="${link}"> <img data-src="${link}">
   <img srcset="${link} 2x"> <video src="${link}"></video> <iframe src="${link}"></iframe>`

describe.each([
  `https://news.example/feed?token=${KEY}`,
  `https://news.example/feed?u=${KEY}&format=rss`,
  `https://news.example/${KEY}/blog/feed.xml`,
  `https://news.example/feeds/${KEY}.xml`,
  `https://news.example/private/sesame/feed`,
  `https://news.example/feed?k=sesame`,
  `https://news.example/8a1b2c3d-1111-4222-8333-444455556666/feed`,
  `https://${KEY}:sesame@news.example/feed`,
])('nothing shows the key of %s', (url) => {
  const absolute = url.replace('&', '&amp;')

  test.each(['#fn1', '', '?page=2', 'a.png', './', '../a.png', absolute])('through the link "%s"', async (link) => {
    const fields = `<link>${link}</link><comments>${link}</comments><enclosure url="${link}" type="audio/mpeg"/>`
    const body = `<description><![CDATA[${bodyWith(link)}]]></description>`
    const entry = { id: 1, url: link, image: link, content_html: bodyWith(link), attachments: [{ url: link }] }
    const texts = [
      await published(url, rss(`<item><title>A</title>${fields}${body}</item>`, `<link>${link}</link>`)),
      await published(url, rss(`<item>${body}</item>`)),
      await published(url, json([entry], { home_page_url: link })),
      await published(url, `<div><h2><a href="${link}">A</a></h2><p>${bodyWith(link)}</p></div>`, { item: 'div' }),
    ]
    for (const text of texts) {
      expect(text).toContain('Words')
      expect(text).not.toMatch(/x7Kq|sesame|8a1b2c3d/)
    }
  })

  test('through a title, a guid or a text that spells the address out', async () => {
    const fields = ['title', 'guid', 'author', 'category'].map((name) => `<${name}>${absolute}#1</${name}>`).join('')
    const source = rss(`<item>${fields}<description>See ${absolute}.</description></item>`).replace('News', absolute)
    const text = await published(url, source)
    expect(text).toContain('See news.example.')
    expect(text).not.toMatch(/x7Kq|sesame|8a1b2c3d/)
  })
})

test.each([
  ['https://news.example/blog/feed.xml', 'story', 'https://news.example/blog/story'],
  ['https://news.example/?feed=rss2', '?p=12', 'https://news.example/?p=12'],
  ['https://news.example/index.php?board=3&do=rss', '?board=3&id=5', 'https://news.example/index.php?board=3&id=5'],
  ['https://news.example/web-dev-2024/feed', 'a', 'https://news.example/web-dev-2024/a'],
  [
    'https://news.example/JohnDoe1990/MyCoolProject2/tags.atom',
    'v1',
    'https://news.example/JohnDoe1990/MyCoolProject2/v1',
  ],
  ['https://news.example/feed?keyword=bridges&author=ann', '/bridges/ann', 'https://news.example/bridges/ann'],
  [`https://news.example/feed?channel_id=${KEY}`, `/channel/${KEY}`, `https://news.example/channel/${KEY}`],
  [`https://feeds.example/${KEY}`, `https://files.example/${KEY}/1`, `https://files.example/${KEY}/1`],
  [`https://news.example/blog/feed?token=${KEY}`, 'story', 'https://news.example/blog/story'],
  [`https://news.example/${KEY}/feed`, '/story', 'https://news.example/story'],
  ['https://john.smith:sesame@news.example/feed', '/john.smith/1', 'https://news.example/john.smith/1'],
])('the feed %s keeps its link %s', async (url, link, expected) => {
  const { items } = await read(rss(`<item><link>${link.replace('&', '&amp;')}</link></item>`), { url })
  const [message] = post(items[0], { template: 'link' }, { own: ownAddressesOf({ url }, {}) })
  expect(message.urls).toEqual([expected])
})

test.each([
  ['https://github.com/supabase/auth/releases.atom', '/supabase/auth/releases/tag/v2'],
  ['https://github.com/k8snetworkplumbingwg/cni/commits/main.atom', '/k8snetworkplumbingwg/cni/commit/1'],
  ['https://old.reddit.com/user/x7Kq2mZp9Lw4/.rss', '/user/x7Kq2mZp9Lw4/comments/1'],
  ['https://t.me/s/a1b2c3d4news', '/a1b2c3d4news/15'],
  ['https://git.example/d3m3vilurr2go/auth/releases.rss', '/d3m3vilurr2go/auth/releases/tag/v1'],
  ['https://git.example/d3m3vilurr2go/tool/-/tags?format=atom', '/d3m3vilurr2go/tool/-/tags/v1'],
  ['https://social.example/@user1234567890.rss', '/@user1234567890/1122'],
  ['https://social.example/profile/did:plc:z72i7hdynmk6r22z/rss', '/profile/did:plc:z72i7hdynmk6r22z/post/3k'],
  ['https://www.reddit.com/r/whatcouldgowrongwiththisthing/.rss', '/r/whatcouldgowrongwiththisthing/comments/1'],
  ['https://news.example/tag/auth/feed/', '/tag/auth/feed-readers'],
  ['https://news.example/deutschschweizer/rss', '/deutschschweizer/story'],
  ['https://news.example/rss?key=climate-change', '/2024/climate-change-hits'],
  ['https://news.example/rss?session=2025-2026', '/bills/2025-2026/hb1'],
  ['https://news.example/index.php?act=rss&key=abc', '/index.php?act=view&key=def'],
])('a name or a phrase in the public feed %s is no key', (url, link) => {
  expect(ownAddressesOf({ url }, {}).isPrivate(link, url)).toBe(false)
})

test.each([
  [`https://github.com/ann.private.atom?token=${KEY}`, `/ann/tool?token=${KEY}`],
  [`https://news.example/@ann/${KEY}/feed`, 'a.png'],
  [`https://news.example/tag/cars/private/sesame/feed`, 'a.png'],
  ['https://gist.github.com/ann/0123456789abcdef0123/raw/feed.xml', 'a.png'],
  ['https://news.example/rss?token=open-sesame', 'https://files.example/open-sesame/1.mp3'],
  ['https://news.example/rss?key=open-sesame', 'https://files.example/1.mp3?key=open-sesame'],
])('a key beside a public name is still one: %s', (url, link) => {
  expect(ownAddressesOf({ url }, {}).isPrivate(link, url)).toBe(true)
})

test('a public page that is scraped, or that named the feed, may be linked to', () => {
  const url = 'https://news.example/changes'
  const memory = { typedIs: 'page', location: `${url}.xml` }
  expect(ownAddressesOf({ url }, { scrape: 'auto' }).isPrivate(`${url}#v2`)).toBe(false)
  expect([url, `${url}.xml`].map((each) => ownAddressesOf({ url, memory }, {}).isPrivate(each))).toEqual([false, true])
})

test.each([
  `https://cdn.example/${KEY}/a.png`,
  'https://files.example/feed?expires=1&Signature=older#fn1',
  'https://other.example/download?id=1&passkey=0123-4567',
  `https://share.example/?u=${encodeURIComponent(`https://cdn.example/${KEY}/feed`)}`,
])('the keys of every address that the feed was reached through are private: %s', (address) => {
  const memory = {
    location: `https://cdn.example/${KEY}/feed`,
    servedBy: 'https://files.example/feed?expires=2&Signature=newer',
  }
  expect(ownAddressesOf({ url: 'https://news.example/?passkey=0123-4567', memory }, {}).isPrivate(address)).toBe(true)
})

test('a private link is reported, its short link is not used, and only feed.url shows the address', () => {
  const url = `https://news.example/${KEY}/feed`
  const problems = []
  const rest = {
    feed: { ...inputOf().feed, url },
    shortLink: 'https://s.example/1',
    onProblem: (text) => problems.push(text),
  }
  const [message] = post({ link: `${url}#1` }, { template: '{{ link }}{{ short_link }}|{{ feed.url }}' }, rest)
  expect(message.text).toBe(`|${url}`)
  expect(problems).toEqual([expect.stringContaining('link is left out')])
})
