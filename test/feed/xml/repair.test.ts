import { expect, test } from 'vitest'
import { read, rss, rssItem, story, titles } from '../samples.js'

test.each([
  ['a bare ampersand and angle bracket', 'R&D: 1 < 2', 'R&D: 1 < 2'],
  ['HTML entities', 'it&#146;s&hellip; &bigstar; &nope;', 'it’s… ★ &nope;'],
  ['control bytes', 'a\x00b\x1fc&#8;d', 'abcd'],
  ['twice-escaped entities', 'Q&amp;amp;A &amp;#8217;', 'Q&A ’'],
  ['markup', '<![CDATA[A <em>big</em> day]]>', 'A big day'],
  ['unescaped markup', 'A <em>big</em> day', 'A big day'],
  ['code that looks like markup', 'Vec&lt;T&gt; and the &lt;b&gt; tag', 'Vec<T> and the <b> tag'],
  ['a split CDATA section', '<![CDATA[a]]]]><![CDATA[>b]]>', 'a]]>b'],
])('a title with %s', async (_, written, title) => {
  expect((await rssItem(`<title>${written}</title>`)).title).toBe(title)
})

test.each([
  ['an unclosed item', '<item><title>Bad</title>'],
  ['an unclosed title', '<item><title>Bad<link>/x</link></item>'],
  ['an unclosed link', '<item><link>/x<title>Bad</title></item>'],
  ['an unknown unclosed element', '<item><x:rating value="3"><title>Bad</title></item>'],
  ['an unclosed category', '<item><category>Food<title>Bad</title></item>'],
  ['an unclosed CDATA section', '<item><title>Bad</title><description><![CDATA[x</description></item>'],
  ['a stray closing tag', '<item></p><title>Bad</title></item>'],
  ['upper-case tags', '<ITEM><TITLE>Bad</TITLE></ITEM>'],
  ['an unbalanced quote', '<item><enclosure url="/a.mp3 /><title>Bad</title></item>'],
  [
    'an unbalanced quote before another',
    '<item><enclosure url="/a.mp3 /><title>Bad</title><guid a="b">1</guid></item>',
  ],
  ['items of its own', '<item><related><item><title>Other</title></item></related><title>Bad</title></item>'],
  [
    'a feed quoted in its body',
    '<item><title>Bad</title><description><![CDATA[</item></rss><item>]]></description></item>',
  ],
])('an item with %s costs nothing', async (_, bad) => {
  const last = '<item><title><![CDATA[Story 2]]></title></item>'
  expect(await titles(rss(story(1) + bad + last))).toEqual(['Story 1', 'Bad', 'Story 2'])
})

test.each([
  ['warnings before it', `<br />\n<b>Warning</b>: it's <deprecated> in x.php\n${rss(story(1))}`],
  ['a page around it', `<html><body>${rss(story(1))}</body></html>`],
  ['a script after it', `${rss(story(1))}<script>a<b</script>`],
  [
    'a stylesheet and a doctype',
    `<?xml-stylesheet href="a.xsl"?><!DOCTYPE rss PUBLIC "a" "b"><rss><channel>${story(1)}</channel></rss>`,
  ],
  ['items outside its channel', `<rss><channel><title>News</title></channel>${story(1)}</rss>`],
  ['an unknown default namespace', `<rss xmlns="urn:x"><channel>${story(1)}</channel></rss>`],
  ['an Atom entry for a root', '<entry xmlns="http://www.w3.org/2005/Atom"><title>Story 1</title></entry>'],
  ['Atom entries in a channel', rss('<entry xmlns="http://www.w3.org/2005/Atom"><title>Story 1</title></entry>')],
])('a feed with %s is read whole', async (_, source) => {
  expect(await read(source)).toMatchObject({ items: [{ title: 'Story 1' }], partial: false })
})

test('unescaped HTML in a body keeps its order', async () => {
  const { summary } = await rssItem('<description>One<br>two <a href=https://a.example/>three</a> four</description>')
  expect(summary).toBe('One<br>two <a href=https://a.example/>three</a> four')
})

test('elements of an unknown namespace are not mistaken for known ones', async () => {
  const item = await rssItem(
    '<x:title xmlns:x="urn:x">No</x:title><x:title xmlns:x="http://purl.org/dc/elements/1.1/">Yes</x:title>',
  )
  expect(item.title).toBe('Yes')
})
