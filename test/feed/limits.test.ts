import { describe, expect, test } from 'vitest'
import { readEntries } from '../../src/feed/read/read.js'
import { json, read, rss, rssItem, URL } from './samples.js'

const times = (count, piece) => Array.from({ length: count }, (_, n) => piece(n)).join('')
const long = 'a'.repeat(30_000)
const refusal = (words) => ({ kind: 'limit', message: expect.stringContaining(words) })

describe.each([
  ['RSS', ({ title, link }) => [rss(`<item><title>${title}</title><link>${link}</link></item>`)]],
  ['JSON Feed', ({ title, link }) => [json([{ title, url: link }])]],
  ['a page', ({ title, link }) => [`<p><a href="${link}">${title}</a></p>`, { scrape: { item: 'p' } }]],
])('in %s', (_, sourceOf) => {
  const itemOf = async (fields) => (await read(...sourceOf(fields))).items[0]

  test('a long title is cut between characters, and the link after it is kept', async () => {
    const item = await itemOf({ title: `a${'😀'.repeat(30_000)}`, link: URL })
    expect(item).toMatchObject({ title: `a${'😀'.repeat(4999)}`, link: URL })
  })

  test('a link that is too long is left out, not cut', async () => {
    expect(await itemOf({ title: 'A', link: `${URL}?${long}` })).toMatchObject({ title: 'A', link: null })
  })
})

test('long ids that differ at their ends stay different', async () => {
  const { items } = await read(rss(times(2, (n) => `<item><guid>${long}${n}</guid></item>`)))
  expect(items[0].id.length).toBeLessThan(100)
  expect(items[0].id).not.toBe(items[1].id)
})

test("an item's lists and bodies are cut", async () => {
  const lists = times(1200, (n) => `<category>${n}</category><enclosure url="${URL}/${n}"/>`)
  const item = await rssItem(`<author>${long}</author>${lists}<description>${long.repeat(70)}</description>`)
  const lengths = [item.authors[0], item.categories, item.media, item.summary].map(({ length }) => length)
  expect(lengths).toEqual([20_000, 1000, 500, 2_000_000])
})

test("an item inherits only the first of the feed's authors, and its fingerprint is as released", async () => {
  const source = rss(
    '<item><title>A</title></item>',
    times(50, (n) => `<author>Author ${n}</author>`),
  )
  const [{ item, fingerprint }] = (await readEntries(Buffer.from(source), { url: URL }, new Set())).entries
  expect(item.authors).toHaveLength(20)
  expect(fingerprint).toBe('3tkoKUPuVbt_8URu')
})

test('links resolve against a long address without its query, or else against its site', async () => {
  const linkUnder = async (url) => (await rssItem('<link>story</link>', { url })).link
  expect(await linkUnder(`${URL}?${long}`)).toBe('https://news.example/blog/story')
  expect(await linkUnder(`https://news.example/${long}/feed`)).toBe('https://news.example/story')
})

test('a document whose items repeat too much of it is refused', async () => {
  const url = `https://news.example/${'a'.repeat(900)}/`
  const item = `<item><description>${'<a href="a"/>'.repeat(1000)}</description></item>`
  await expect(read(rss(item.repeat(20)), { url })).rejects.toMatchObject(refusal('repeat'))
  const nested = `${'<div>'.repeat(400)}${long.repeat(2)}${'</div>'.repeat(400)}`
  await expect(read(nested, { scrape: { item: 'div' } })).rejects.toMatchObject(refusal('repeat'))
})

test('a page or a JSON document of too many parts is refused', async () => {
  await expect(read('<br>'.repeat(400_001), { scrape: 'auto' })).rejects.toMatchObject(refusal('400,000'))
  await expect(read(`{"items":[${'0,'.repeat(1_000_000)}0]}`)).rejects.toMatchObject(refusal('1,000,000'))
})
