import { expect, test } from 'vitest'
import { atomItem, read, rss, rssItem, URL } from '../samples.js'

const XHTML = 'http://www.w3.org/1999/xhtml'

test.each([
  ['', 'Use &lt;b&gt;x&lt;/b&gt; &amp;amp;', 'Use <b>x</b> &amp;', 'Use &lt;b&gt;x&lt;/b&gt; &amp;amp;'],
  ['type="html"', 'Use &lt;b&gt;x&lt;/b&gt; &amp;amp;', 'Use x &', 'Use <b>x</b> &amp;'],
  [
    'type="xhtml"',
    `<h:div xmlns:h="${XHTML}">a <h:b>b</h:b> &lt;c&gt;<h:i/></h:div>`,
    'a b <c>',
    'a <b>b</b> &lt;c&gt;<i/></i>',
  ],
  ['type="text/html" mode="escaped"', '&lt;b&gt;x&lt;/b&gt;', 'x', '<b>x</b>'],
  ['type="text/html" mode="base64"', btoa('<b>x</b>'), 'x', '<b>x</b>'],
  ['type="image/png"', 'iVBORw0KGgo=', null, null],
])('Atom text of <%s> is read exactly', async (attributes, value, title, content) => {
  const item = await atomItem(`<title ${attributes}>${value}</title><content ${attributes}>${value}</content>`)
  expect(item).toMatchObject({ title, content })
})

test('an Atom link is the alternate page, and replies are the comments', async () => {
  const links = '<link/><link rel="replies" href="/c"/><link type="application/pdf" href="/p"/><link href="/a"/>'
  expect(await atomItem(links, { url: URL })).toMatchObject({
    link: 'https://news.example/a',
    comments: 'https://news.example/c',
  })
})

test.each([
  ['<link>post</link>', 'https://news.example/blog/post'],
  ['<link xml:base="/x/">post</link>', 'https://news.example/x/post'],
  ['<link>\n  //cdn.example/a\n</link>', 'https://cdn.example/a'],
  ['<link>https://a.example/?a=1&copy=2</link>', 'https://a.example/?a=1&copy=2'],
  ['<link><![CDATA[/?a=1&amp;b=2&#038;c]]></link>', 'https://news.example/?a=1&b=2&c'],
  ['<guid>/1</guid>', 'https://news.example/1'],
  ['<link href="/a"/>', 'https://news.example/a'],
  ['<link>javascript:alert(1)</link>', null],
  ['<link> java\nscript:alert(1)</link>', null],
  ['<guid>https://a.example/1</guid>', 'https://a.example/1'],
  ['<guid isPermaLink="false">https://a.example/1</guid>', null],
  ['<guid>123</guid>', null],
])('the link of %s', async (fields, link) => {
  expect((await rssItem(fields, { url: URL })).link).toBe(link)
})

test('links in a body become absolute, and its text is left alone', async () => {
  const body = '<a href="/a?b=1&amp;c=2">use href="/x"</a><a href="#note">1</a>'
  const { summary } = await rssItem(`<description><![CDATA[${body}]]></description>`, { url: URL })
  expect(summary).toBe(body.replace('/a', 'https://news.example/a'))
})

test('a bad date gives way to the next one', async () => {
  const item = await atomItem('<published>soon</published><updated>2024-03-05T09:00:00Z</updated>')
  expect(item.published).toBe('2024-03-05T09:00:00.000Z')
})

test('authors are named without their addresses', async () => {
  const { authors } = await rssItem('<author>ann@a.example (Ann Lee)</author><author>Bo &lt;bo@a.example></author>')
  expect(authors).toEqual(['Ann Lee', 'Bo'])
})

test('media come from enclosures, Media RSS, iTunes and the body, each once', async () => {
  const { media } = await rssItem(
    `<enclosure url="/a.mp3" length="0"/><media:content url="/a.mp3" fileSize="9"/>
     <media:group><media:content url="/small" medium="video" width="1"/><media:content url="/big" medium="video" width="2"/></media:group>
     <media:content url="/player" type="text/html"/><itunes:image href="/cover"/>
     <description><![CDATA[<img src="data:," data-src="/lazy.png"><img src="/count" width="1"><video><source src="/v"><source src="/w"></video>]]></description>`,
    { url: URL },
  )
  expect(media.map(({ url, kind, size }) => [url.replace('https://news.example', ''), kind, size])).toEqual([
    ['/a.mp3', 'audio', 9],
    ['/big', 'video', null],
    ['/cover', 'image', null],
    ['/lazy.png', 'image', null],
    ['/v', 'video', null],
  ])
})

test.each([
  ['<ttl>30</ttl>', 30],
  ['<ttl>never</ttl>', null],
  ['<sy:updatePeriod>daily</sy:updatePeriod><sy:updateFrequency>2</sy:updateFrequency>', 720],
])('the interval of %s', async (head, ttl) => {
  expect((await read(rss('', head))).feed.ttl).toBe(ttl)
})
