import { afterAll, expect, test } from 'vitest'
import { FeedError } from '../../../src/feed/error.js'
import { readEntries } from '../../../src/feed/read/read.js'
import { ReaderPool } from '../../../src/feed/read/reader-pool.js'
import { rss, story, URL } from '../samples.js'

const pool = new ReaderPool()
afterAll(() => pool.close())

const large = Buffer.from(rss(Array.from({ length: 8000 }, (_, n) => story(n)).join('')))

test('a worker reads a large feed just as the main thread does', async () => {
  const known = new Set([
    (await readEntries(Buffer.from(rss(story(5))), { url: URL }, new Set())).entries[0].fingerprint,
  ])
  const result = await pool.read(large, { url: URL }, known)
  expect(result.entries[5].item).toBeNull()
  expect(result).toEqual(await readEntries(large, { url: URL }, known))
})

test("a worker's refusal is still a FeedError", async () => {
  const error = await pool.read(Buffer.from(rss(story(1).repeat(20_001))), {}, new Set()).catch((thrown) => thrown)
  expect(error).toBeInstanceOf(FeedError)
  expect(error.kind).toBe('limit')
})

test('closing the pool settles the reads under way', async () => {
  const reads = Promise.allSettled([1, 2, 3, 4].map(() => pool.read(large, {}, new Set())))
  await pool.close()
  expect(await reads).toHaveLength(4)
  expect((await pool.read(large, {}, new Set())).entries).toHaveLength(8000)
})

test.each(['<html><head><title>Library</title></head><body>', '<!doctype html><title>Library</title>'])(
  'an article is extracted with absolute links after %s',
  async (start) => {
    const paragraph = `<p>${'The library opened today, and people queued for hours. '.repeat(6)}<a href="../more">More</a></p>`
    const page = `${start}<nav><a href="/">Home page</a></nav><article>${paragraph.repeat(3)}<img src="a.jpg"></article>`
    const html = await pool.article(Buffer.from(page), { url: URL, contentType: 'text/html' })
    expect(html).toContain('href="https://news.example/more"')
    expect(html).toContain('src="https://news.example/blog/a.jpg"')
    expect(html).not.toContain('Home page')
  },
)

test.each([
  '',
  '<html><body><p>Subscribe to read on.</p></body></html>',
  `<title>Just a moment...</title><p>${'Wait. '.repeat(50)}`,
])('a page with no article gives null', async (page) =>
  expect(await pool.article(Buffer.from(page), { url: URL })).toBeNull(),
)
