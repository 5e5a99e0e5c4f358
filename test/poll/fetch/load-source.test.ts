import { mkdtempSync, rmSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join, relative } from 'node:path'
import { Readable } from 'node:stream'
import { expect, onTestFinished, test, vi } from 'vitest'
import { UserError } from '../../../src/errors.js'
import { ReaderPool } from '../../../src/feed/read/reader-pool.js'
import { loadSource } from '../../../src/poll/fetch/load-source.js'
import { testClient, testSite } from '../../support/http.js'
import { rss } from '../../support/site.js'

const FEED = rss([{ title: 'One', link: '/one' }])
const base = 'https://news.example/'
const document = { items: [{ title: 'One', link: `${base}one` }], partial: false }
const load = (source, options = {}) =>
  loadSource(source, { http: testClient(), reader: new ReaderPool(), trusted: true, ...options })

function pipeIn(text) {
  const stdin = vi.spyOn(process, 'stdin', 'get').mockReturnValue(Readable.from([Buffer.from(text)]))
  onTestFinished(() => stdin.mockRestore())
}

test('a page gives its feed, under an address that still opens it', async () => {
  const site = await testSite()
  site.serve('/news.xml', FEED)
  site.serve('/', '<html><link rel="alternate" type="application/rss+xml" href="/news.xml">')
  const home = site.url.replace('//', '//ann:secret@')
  expect(await load(home)).toMatchObject({ url: `${home}/news.xml`, items: [{ link: `${site.url}/one` }] })
  expect(await load(home, { base })).toMatchObject(document)
})

test('a relative path and standard input are read, but only when trusted', async () => {
  const folder = mkdtempSync(join(tmpdir(), 'feedgate-'))
  onTestFinished(() => rmSync(folder, { recursive: true }))
  const path = relative('.', join(folder, 'feed.xml'))
  writeFileSync(path, FEED)
  pipeIn(FEED)
  for (const source of [path, '-']) {
    await expect(load(source, { trusted: false })).rejects.toMatchObject({ code: 'bad-url' })
    expect(await load(source, { base })).toMatchObject({ ...document, url: source })
  }
})

test('standard input has the size limit too', async () => {
  pipeIn('x'.repeat(1_000_001))
  await expect(load('-')).rejects.toThrow('fetch.max_size')
})

test.each([
  ['no-such-feed.xml', 'The file no-such-feed.xml does not exist.'],
  ['www.news.example/rss', 'write https://www.news.example/rss'],
  ['ftp://news.example/rss', 'http:// or https://'],
])('%s is explained', async (source, words) => {
  const error = await load(source).catch((thrown) => thrown)
  expect(error).toBeInstanceOf(UserError)
  expect(error.message).toContain(words)
})
