import fc from 'fast-check'
import { parseFeed } from 'feedsmith'
import Parser from 'rss-parser'
import { describe, expect, test } from 'vitest'
import { FEED_FORMATS } from '../../../src/feed/write/requirements.js'
import { writeFeed } from '../../../src/feed/write/write.js'
import { FULL, read, rss } from '../samples.js'

const source = await read(FULL.rss)

describe.each(FEED_FORMATS)('%s', (format) => {
  test('is compact or indented, and another reader understands both', async () => {
    const [compact, pretty] = [false, true].map((pretty) => writeFeed(source, format, { pretty }))
    expect(compact.trimEnd()).not.toContain('\n')
    expect(pretty).toContain('\n    ')
    for (const output of [compact, pretty]) {
      expect(parseFeed(output).format).toBe({ rss2: 'rss', rss1: 'rdf' }[format] ?? format)
      const { items } = format === 'json' ? JSON.parse(output) : await new Parser().parseString(output)
      expect(items).toMatchObject([{ title: 'Café & bar' }])
      expect(items[0].link ?? items[0].url).toBe('https://news.example/1?a=1&b=2')
    }
  })

  test('reads back as the same items, whatever their text', async () => {
    const words = fc.constantFrom(
      'a',
      'Я😀',
      '<b>',
      '</b>',
      '<',
      '&',
      '&amp;',
      '&apos;',
      ']]>',
      '"',
      "'",
      'a b',
      '$&',
      '\\',
    )
    const text = fc.array(words, { minLength: 1, maxLength: 5 }).map((parts) => parts.join(''))
    const address = fc.constantFrom('https://a.example/1?a=1&b=2', 'https://a.example/я')
    const date = fc.constantFrom('2024-03-05T09:00:00.000Z', '2024-03-06T09:00:00.250Z')
    const file = fc.constantFrom(
      { url: 'https://a.example/picture', kind: 'image', mime: null, size: null },
      { url: 'https://a.example/a.mp3', kind: 'audio', mime: 'audio/mpeg', size: 5 },
      { url: 'https://a.example/file', kind: 'document', mime: null, size: null },
    )
    const item = fc.record(
      {
        id: text,
        title: fc.option(text),
        link: fc.option(address),
        published: date,
        updated: date,
        authors: fc.uniqueArray(text, { maxLength: 2 }),
        categories: fc.uniqueArray(text, { maxLength: 2 }),
        summary: fc.option(text),
        content: fc.option(text),
        comments: fc.option(address),
        media: fc.uniqueArray(file),
      },
      { noNullPrototype: true },
    )
    await fc.assert(
      fc.asyncProperty(fc.array(item, { maxLength: 3 }), fc.boolean(), async (items, pretty) => {
        const output = writeFeed({ feed: source.feed, items }, format, { pretty, validate: false })
        expect((await read(output)).items).toEqual(items)
      }),
      { seed: 3, numRuns: 150 },
    )
  })
})

describe('what a format needs and the source lacks', async () => {
  const bare = await read(rss('<item><description>One</description></item><item><description>Two</description></item>'))

  test('is named with its flag', () => {
    expect(() => writeFeed(bare, 'atom')).toThrow('an author (--author) and a date for 2 of 2 items (--date)')
    expect(() => writeFeed(bare, 'rss2')).toThrow('(--link)')
    expect(() => writeFeed(bare, 'rss1')).toThrow(/--item-title.*--item-link/)
    expect(() => writeFeed({ ...bare, feed: { ...bare.feed, title: null } }, 'json')).toThrow('(--title)')
  })

  test.each(FEED_FORMATS)('can be supplied for %s, and items stay distinct', async (format) => {
    const link = 'https://a.example/'
    const date = '2024-03-05T09:00:00.000Z'
    const { items } = await read(
      writeFeed(bare, format, { author: 'Ann', date, link, itemTitle: 'Note', itemLink: link }),
    )
    expect(items).toMatchObject(
      ['One', 'Two'].map((summary) => ({ summary, title: 'Note', link, published: date, authors: ['Ann'] })),
    )
    expect(items[0].id).not.toBe(items[1].id)
  })

  test('an untitled Atom entry still has the elements that Atom requires', () => {
    expect(writeFeed(bare, 'atom', { validate: false })).toMatch(
      /<entry><content type="html"><\/content><id>urn:.*?<title><\/title>/,
    )
  })

  test.each(FEED_FORMATS)('even a feed with nothing in it can be written as %s', async (format) => {
    const output = writeFeed(await read('<rss></rss>'), format, { validate: false })
    expect(await read(output)).toMatchObject({ items: [], partial: false })
  })
})
