import fc from 'fast-check'
import { describe, expect, test } from 'vitest'
import { FeedError } from '../../../src/feed/error.js'
import { readEntries } from '../../../src/feed/read/read.js'
import { atom, FULL, json, read, rss, rssItem, story, titles, URL } from '../samples.js'

test.each(Object.entries(FULL))('every field of an item is read from %s', async (format, source) => {
  const { feed, items, partial } = await read(source)
  expect(feed).toMatchObject({ format, title: 'News', link: 'https://news.example/' })
  expect(partial).toBe(false)
  expect(items).toEqual([
    {
      id: 'tag:news.example,2024:1',
      title: 'Café & bar',
      link: 'https://news.example/1?a=1&b=2',
      published: '2024-03-05T09:00:00.000Z',
      updated: '2024-03-05T09:00:00.000Z',
      authors: ['Ann Lee'],
      categories: ['Food'],
      summary: 'In short',
      content: '<p>At <b>length</b></p>',
      comments: null,
      media: [{ url: 'https://news.example/1.mp3', kind: 'audio', mime: 'audio/mpeg', size: 12 }],
    },
  ])
})

describe('fingerprints', () => {
  const entries = async (source, known = [], url = URL) =>
    (await readEntries(Buffer.from(source), { url }, new Set(known))).entries
  const prints = async (source, url = URL) => (await entries(source, [], url)).map(({ fingerprint }) => fingerprint)

  test.each([
    [rss(story(1)), rss(story(2) + story(1), '<lastBuildDate>2024-03-05</lastBuildDate>')],
    [json([{ id: 1 }]), json([{ id: 2, title: 'Story 2' }, { id: 1 }])],
  ])('only entries that are not known are parsed', async (before, after) => {
    const found = await entries(after, await prints(before))
    expect(found.map(({ item }) => item?.title ?? null)).toEqual(['Story 2', null])
    expect(found[1].item).toBeNull()
  })

  test('a fingerprint changes with the text, and with whatever changes its meaning', async () => {
    const entry = '<entry><link href="a"/></entry>'
    const all = [
      await prints(atom(entry)),
      await prints(atom(entry.replace('"a"', '"b"'))),
      await prints(atom(entry), 'https://other.example/'),
      await prints(atom(entry).replace('<feed', '<feed xml:base="/x/"')),
      await prints(atom(entry, '<author><name>Ann</name></author>')),
    ].flat()
    expect(new Set(all).size).toBe(5)
  })
})

describe('what is not a whole feed', () => {
  test.each([
    ['empty', ' \n'],
    ['challenge', '<!DOCTYPE html><title>Just a moment...</title><script>window._cf_chl_opt={}</script>'],
    ['login', '<html><title>Members</title><form><input type=password></form></html>'],
    ['web-page', '<html><title>Home</title><feed></feed><script>"<rss version=2>"</script></html>'],
    ['web-page', `<html><p>${'Words. '.repeat(300)}<input type="password"><div class="g-recaptcha"></div></html>`],
    ['cut-off', '<?xml version="1.0"?><rss vers'],
    ['cut-off', '<rss><channel><title>News</title><item><title>Sto'],
    ['cut-off', '{"version":"https://jsonfeed.org/version/1","items":[{"id":'],
    ['not-a-feed', '{"error":"busy","items":[]}'],
    ['not-a-feed', '{"version":"https://jsonfeed.org/version/1","items":"soon"}'],
    ['not-a-feed', '<?xml version="1.0"?><Error><Code>NoSuchKey</Code></Error>'],
    ['not-a-feed', '<rdf:RDF><foaf:Person/></rdf:RDF>'],
    ['not-a-feed', 'Service unavailable'],
  ])('is reported as %s', async (kind, source) => {
    await expect(read(source)).rejects.toMatchObject({ kind })
  })

  test.each([
    [rss([1, 2, 3].map(story).join('')), '</channel>'],
    [atom([1, 2, 3].map((n) => `<entry><title>Story ${n}</title></entry>`).join('')), '</feed>'],
    [json([1, 2, 3].map((n) => ({ title: `Story ${n}` }))), ']}'],
  ])('wherever a feed is cut, it is partial and has only complete items', async (source, end) => {
    const counts = new Set()
    for (let length = source.indexOf('News'); length <= source.lastIndexOf(end); length++) {
      const result = await read(source.slice(0, length)).catch((error) => error)
      counts.add(result.items?.length ?? result.kind)
      if (!result.items) continue
      expect(result.partial).toBe(true)
      expect(result.items).toEqual((await read(source)).items.slice(0, result.items.length))
    }
    expect([...counts]).toEqual(['cut-off', 1, 2, 3])
  })

  test('a feed with no items is whole', async () => {
    for (const source of [rss(''), atom(''), json([])])
      expect(await read(source)).toMatchObject({ items: [], partial: false })
  })
})

describe('limits', () => {
  const refusal = (words) => ({ kind: 'limit', message: expect.stringContaining(words) })
  const nested = (depth) => '<x>'.repeat(depth) + '</x>'.repeat(depth)

  test('20,000 items are read, and one more is refused', async () => {
    expect((await read(rss('<item><guid>1</guid></item>'.repeat(20_000)))).items).toHaveLength(20_000)
    await expect(read(rss('<item></item>'.repeat(20_001)))).rejects.toMatchObject(refusal('20,000'))
    await expect(read(json(Array(20_001).fill({})))).rejects.toMatchObject(refusal('20,000'))
  })

  test('nesting deeper than 500 is refused wherever it is', async () => {
    expect(await titles(rss(`<item><title>Deep</title>${nested(490)}</item>`))).toEqual(['Deep'])
    for (const source of [
      rss(nested(501)),
      rss(`<item>${nested(501)}</item>`),
      rss(`<item><description>${nested(501)}</description></item>`),
      `{"items":${'['.repeat(501)}${']'.repeat(501)}}`,
    ]) {
      await expect(read(source)).rejects.toMatchObject(refusal('500'))
    }
  })

  test('entities that multiply or refer to themselves are refused', async () => {
    const levels = Array.from({ length: 9 }, (_, n) => `<!ENTITY e${n + 1} "${`&e${n};`.repeat(10)}">`).join('')
    const using = (declarations) => `<!DOCTYPE rss [${declarations}]><rss><item><title>&e9;</title></item></rss>`
    await expect(read(using(`<!ENTITY e0 "">${levels}`))).rejects.toMatchObject(refusal('entities'))
    await expect(read(using('<!ENTITY e9 "&e9;">'))).rejects.toMatchObject({ kind: 'limit' })
  })

  test('an external entity reads as nothing', async () => {
    const source = `<!DOCTYPE rss [<!ENTITY x SYSTEM "${import.meta.url}">]><rss><item><title>a&x;b</title></item></rss>`
    expect(await titles(source)).toEqual(['ab'])
  })
})

describe('JSON Feed', () => {
  test('junk, trailing commas and raw line breaks are forgiven', async () => {
    const source =
      'Warning: x\n{"version":"https://jsonfeed.org/version/1","items":[{"title":"a\nb,]",},null,]}<!-- cached -->'
    expect(await titles(source)).toEqual(['a b,]'])
  })

  test('a long numeric id keeps its digits, and plain text stays text', async () => {
    const { items } = await read('{"items":[{"id":12345678901234567891,"content_text":"a <b>\\nc"}]}')
    expect(items).toMatchObject([{ id: '12345678901234567891', content: 'a &lt;b&gt;<br>c' }])
  })
})

test("the password in a feed's address reaches no link", async () => {
  const item = await rssItem('<link>/1</link>', { url: 'https://ann:secret@news.example/feed' })
  expect(item.link).toBe('https://news.example/1')
})

test('a damaged document gives a feed or a FeedError, and skipping known entries changes nothing', async () => {
  const splinters = `< > & " ' / \\ { ] <![CDATA[ ]]> <!-- <item> </item> <entry> </channel> <title> &#0; &#xD800; \0 <_> <$> <__proto__> xmlns=""`
  const edit = fc.tuple(
    fc.nat(),
    fc.nat(30),
    fc.oneof(fc.constantFrom('', ...splinters.split(' ')), fc.uint8Array({ maxLength: 3 })),
  )
  const page =
    '<html><article><h2><a href="/1">One</a></h2><time>2024-03-05</time></article><script type="application/ld+json">{"@graph":[]}</script></html>'
  const samples = fc.constantFrom(
    ...Object.values(FULL).map((source) => [source]),
    [page, 'auto'],
    [page, { item: 'article' }],
  )
  let readable = 0
  await fc.assert(
    fc.asyncProperty(samples, fc.array(edit, { minLength: 1, maxLength: 6 }), async ([source, scrape], edits) => {
      let bytes = Buffer.from(source)
      for (const [place, removed, inserted] of edits) {
        const at = place % (bytes.length + 1)
        bytes = Buffer.concat([bytes.subarray(0, at), Buffer.from(inserted), bytes.subarray(at + removed)])
      }
      const all = await readEntries(bytes, { url: URL, scrape }, new Set()).catch((error) => error)
      if (all instanceof Error) {
        expect(all).toBeInstanceOf(FeedError)
        expect(all.message).not.toContain('beyond repair')
        return
      }
      readable++
      const first = all.entries[0]?.fingerprint
      const rest = await readEntries(bytes, { url: URL, scrape }, new Set([first]))
      expect(rest.entries).toEqual(
        all.entries.map((entry) => (entry.fingerprint === first ? { ...entry, item: null } : entry)),
      )
    }),
    { seed: 3, numRuns: Number(process.env.RUNS ?? 1500) },
  )
  expect(readable).toBeGreaterThan(500)
})
