import { expect, test } from 'vitest'
import { readOpml, writeOpml } from '../../src/feed/opml.js'

const read = (body, encoding = 'utf8') => readOpml(Buffer.from(`\ufeff<opml><body>${body}</body></opml>`, encoding))

test('feeds are found in folders, each once, and not in comments', () => {
  const body = `<outline text="Folder"><outline text="Один" xmlUrl="https://a.example/1"/>
    <!-- <outline xmlUrl="https://a.example/off"/> --><outline xmlurl = ' feed://a.example/2 '></outline></outline>
    <outline title="Again" xmlUrl="https://a.example/1"/><outline type="link" url="https://a.example/page"/>`
  const feeds = [
    { url: 'https://a.example/1', title: 'Один' },
    { url: 'http://a.example/2', title: null },
  ]
  expect(read(body)).toEqual(feeds)
  expect(read(body, 'utf16le')).toEqual(feeds)
})

test('unescaped quotes, tags and ampersands are forgiven', () => {
  const outline =
    '<outline title="The "Daily" R&D" description="By <a href="/x" title="No">us</a>." xmlUrl="https://a.example/?a=1&copy=2"/>'
  expect(read(outline)).toEqual([{ url: 'https://a.example/?a=1&copy=2', title: 'The "Daily" R&D' }])
})

test('a file that is not OPML, or is cut off, is refused', () => {
  expect(() => readOpml(Buffer.from('<html></html>'))).toThrow('not OPML')
  expect(() =>
    readOpml(Buffer.from('<opml><body><outline xmlUrl="https://a.example/1"/><outline xmlUrl="htt')),
  ).toThrow('cut off')
})

test('what is written reads back', () => {
  const feeds = [{ url: 'https://a.example/?a=1&b=2', title: '"A" <b> & c="d"' }]
  const opml = writeOpml([{ ...feeds[0], siteUrl: 'https://a.example/' }])
  expect(opml).toContain('htmlUrl="https://a.example/"')
  expect(readOpml(Buffer.from(opml))).toEqual(feeds)
})
