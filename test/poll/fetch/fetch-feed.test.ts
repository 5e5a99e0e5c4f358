import { mkdtempSync, rmSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { pathToFileURL } from 'node:url'
import { gzipSync } from 'node:zlib'
import { beforeEach, describe, expect, onTestFinished, test } from 'vitest'
import { ReaderPool } from '../../../src/feed/read/reader-pool.js'
import { EMPTY_MEMORY, fetchFeed } from '../../../src/poll/fetch/fetch-feed.js'
import { pretendNetwork, redirect, testClient, testSite } from '../../support/http.js'
import { rss } from '../../support/site.js'

const feedOf = (title) => rss([{ id: title, title, link: 'story' }])
const pageNaming = (...feeds) =>
  `<!doctype html><title>Home</title>${feeds.map((url) => `<link rel="alternate" type="application/rss+xml" href="${url}">`).join('')}`
const showing = (title) => ({ kind: 'changed', entries: [{ item: { title } }] })
const failing = (cause, words = '') => ({ kind: 'failed', cause, message: expect.stringContaining(words) })
const YESTERDAY = new Date(Date.now() - 86_400_000).toUTCString()

/** Polls one feed again and again, with its memory stored as JSON in between. */
function poller(url, request = {}, http = testClient()) {
  const poll = async () => {
    const known = () => new Set()
    const outcome = await fetchFeed(http, new ReaderPool(), { url, trusted: true, known, ...request }, poll.memory)
    poll.memory = JSON.parse(JSON.stringify(outcome.memory))
    return outcome
  }
  poll.memory = EMPTY_MEMORY
  return poll
}

const datedOnly = (body, date) => (request, response) =>
  response.writeHead(request.headers['if-modified-since'] ? 304 : 200, { 'last-modified': date }).end(body)

let site: Awaited<ReturnType<typeof testSite>>
beforeEach(async () => {
  site = await testSite()
})
const paths = () => site.requests.splice(0).map(({ path }) => path)

describe('conditional requests', () => {
  test('an ETag brings a 304 until the feed changes', async () => {
    const poll = poller(site.serve('/feed', feedOf('One'), { headers: { 'cache-control': 'max-age=60' } }))
    expect(await poll()).toMatchObject({ ...showing('One'), maxAge: 60_000, serverTime: expect.any(Number) })
    expect(await poll()).toMatchObject({ kind: 'unchanged', maxAge: 60_000 })
    expect(site.requests[1]).toMatchObject({ status: 304, headers: { 'cache-control': 'max-age=0' } })
    site.serve('/feed', feedOf('Two'))
    expect(await poll()).toMatchObject(showing('Two'))
  })

  test('Last-Modified is used only once its second is over', async () => {
    const old = poller(site.handle('/old', datedOnly(feedOf('One'), YESTERDAY)))
    const headers = { date: YESTERDAY, 'last-modified': YESTERDAY }
    const fresh = poller(site.serve('/fresh', feedOf('One'), { etag: false, headers }))
    for (const poll of [old, old, fresh, fresh]) await poll()
    const sent = site.requests.map(({ headers }) => headers['if-modified-since'])
    expect(sent).toEqual([undefined, YESTERDAY, undefined, undefined])
  })

  test('a document’s Last-Modified is reported, settled or not', async () => {
    const headers = { date: YESTERDAY, 'last-modified': YESTERDAY }
    const dated = await poller(site.serve('/dated', feedOf('One'), { headers }))()
    const undated = await poller(site.serve('/undated', feedOf('One')))()
    expect([dated.modifiedAt, undated.modifiedAt]).toEqual([Date.parse(YESTERDAY), null])
  })

  test('an unchanged body is not parsed', async () => {
    let reads = 0
    const known = () => new Set([String(reads++)])
    const poll = poller(site.serve('/feed', feedOf('One'), { etag: false }), { known })
    expect([(await poll()).kind, (await poll()).kind, reads]).toEqual(['changed', 'unchanged', 1])
  })

  test('a 304 that was not asked for is a failure', async () => {
    expect(await poller(site.serve('/feed', '', { status: 304 }))()).toMatchObject(failing('http-304'))
  })

  test('a 304 from a maintenance page does not confirm the feed', async () => {
    const poll = poller(site.handle('/feed', datedOnly(feedOf('One'), YESTERDAY)))
    await poll()
    site.handle('/feed', redirect(302, site.handle('/down', datedOnly(pageNaming(), YESTERDAY))))
    expect(await poll()).toMatchObject(failing('web-page'))
  })

  test('validators follow a redirect to another origin', async () => {
    const other = await testSite()
    const poll = poller(site.handle('/feed', redirect(302, other.serve('/feed', feedOf('One')))))
    await poll()
    expect(await poll()).toMatchObject({ kind: 'unchanged', memory: { location: null } })
    expect(other.requests.map(({ status }) => status)).toEqual([200, 304])
  })
})

describe('failures', () => {
  test.each([
    [404, '', 'http-404', 'Check the address'],
    [401, '', 'http-401', 'user:password'],
    [500, feedOf('One'), 'http-500', 'HTTP 500'],
    [206, feedOf('One'), 'http-206', 'HTTP 206'],
    [200, '', 'empty', 'empty'],
    [200, '<html><title>Just a moment...</title>', 'challenge', 'cookie'],
    [503, '<html><title>Just a moment...</title>', 'challenge', 'cookie'],
  ])('HTTP %i with %j is named, and leaves the memory alone', async (status, body, cause, words) => {
    const poll = poller(site.serve('/feed', feedOf('One')))
    const { memory } = await poll()
    site.serve('/feed', body, { status })
    expect(await poll()).toEqual({ ...failing(cause, words), retryAfter: null, memory })
  })

  test('Retry-After is passed on', async () => {
    const poll = poller(site.serve('/feed', '', { status: 429, headers: { 'retry-after': 90 } }))
    expect(await poll()).toMatchObject({ cause: 'http-429', retryAfter: 90_000 })
  })

  test('a feed past the size limit names the setting', async () => {
    const poll = poller(site.serve('/feed', feedOf('One')), {}, testClient({ max_size: 100 }))
    expect(await poll()).toMatchObject(failing('too-large', 'fetch.max_size'))
  })
})

describe('the User-Agent', () => {
  const only = (prefix) => (request, response) =>
    response.writeHead(request.headers['user-agent'].startsWith(prefix) ? 200 : 403).end(feedOf('One'))
  const agents = () => site.requests.splice(0).map(({ headers }) => headers['user-agent'].split('/')[0])

  test('a browser’s is tried on a 403, and kept for as long as it works', async () => {
    const poll = poller(site.handle('/feed', only('Mozilla')))
    expect(await poll()).toMatchObject(showing('One'))
    await poll()
    expect(agents()).toEqual(['feedgate', 'Mozilla', 'Mozilla'])
    site.handle('/feed', only('feedgate'))
    await poll()
    await poll()
    expect(agents()).toEqual(['Mozilla', 'feedgate', 'feedgate'])
  })

  test('it is not kept if it does not help', async () => {
    const poll = poller(site.handle('/feed', only('nobody')))
    expect(await poll()).toMatchObject({ cause: 'http-403', memory: { browserAgent: false } })
    expect(agents()).toEqual(['feedgate', 'Mozilla'])
  })

  test('one that the user chose is never replaced', async () => {
    const url = site.handle('/feed', only('Mozilla'))
    await poller(url, { userAgent: 'a' })()
    await poller(url, { headers: { 'User-Agent': 'b' } })()
    await poller(url, {}, testClient({ user_agent: 'c' }))()
    expect(agents()).toEqual(['a', 'b', 'c'])
  })
})

describe('a 406', () => {
  const onlyBrowsers = (request, response) =>
    response.writeHead(request.headers.accept.startsWith('text/html') ? 200 : 406).end(feedOf('One'))

  test.each([undefined, 'Mine/1'])('brings a browser’s Accept, which is kept (User-Agent %s)', async (userAgent) => {
    const poll = poller(site.handle('/feed', onlyBrowsers), { userAgent })
    expect([await poll(), await poll()]).toMatchObject([showing('One'), { kind: 'unchanged' }])
    expect(site.requests.map(({ status }) => status)).toEqual([406, 200, 200])
    expect(site.requests[2].headers['user-agent']).toMatch(userAgent ?? 'Mozilla')
  })
})

test('an ETag with a control byte is not sent back', async () => {
  const reply = `HTTP/1.1 200 OK\r\nETag: "a\x01"\r\nConnection: close\r\n\r\n${feedOf('One')}`
  const poll = poller(site.handle('/feed', (request) => request.socket.end(reply)))
  expect([await poll(), await poll()]).toMatchObject([showing('One'), { kind: 'unchanged' }])
})

describe('the daily check of the typed address', () => {
  async function polledOnce(url) {
    const request = { now: Date.now() }
    const poll = poller(url, request)
    await poll()
    paths()
    return (hours) => {
      request.now += hours * 3_600_000
      return poll()
    }
  }

  test('notices a redirect that was taken back, and not before a day is over', async () => {
    const pollAfter = await polledOnce(site.handle('/old', redirect(301, site.serve('/new', feedOf('One')))))
    site.serve('/old', feedOf('Two'))
    expect((await pollAfter(23)).kind).toBe('unchanged')
    expect(await pollAfter(1)).toMatchObject({ ...showing('Two'), memory: { location: null } })
  })

  test.each([
    [404, ''],
    [200, pageNaming('/other')],
  ])('keeps the redirect if the typed address gives %i and no feed, and asks once a day', async (status, body) => {
    const pollAfter = await polledOnce(site.handle('/old', redirect(301, site.serve('/new', feedOf('One')))))
    site.serve('/old', body, { status })
    expect([(await pollAfter(24)).kind, (await pollAfter(1)).kind]).toEqual(['unchanged', 'unchanged'])
    expect(paths()).toEqual(['/old', '/new', '/new'])
  })

  test('follows a page to another feed once it has ceased to name the old one', async () => {
    const pollAfter = await polledOnce(site.serve('/page', pageNaming(site.serve('/a', feedOf('One')))))
    site.serve('/page', pageNaming(site.serve('/b', feedOf('Two')), '/a'))
    expect((await pollAfter(24)).kind).toBe('unchanged')
    site.serve('/page', pageNaming('/b'))
    expect((await pollAfter(1)).kind).toBe('unchanged')
    expect(await pollAfter(23)).toMatchObject(showing('Two'))
  })

  test('does not follow a closed section to the home page’s feed', async () => {
    const pollAfter = await polledOnce(site.serve('/sport', pageNaming(site.serve('/a', feedOf('One')))))
    site.handle('/sport', redirect(301, site.serve('/', pageNaming(site.serve('/all', feedOf('Other'))))))
    expect((await pollAfter(24)).kind).toBe('unchanged')
  })
})

describe('a permanent redirect', () => {
  test('is remembered only once it gives a feed', async () => {
    const poll = poller(site.handle('/old', redirect(301, '/new/feed')))
    expect(await poll()).toMatchObject({ kind: 'failed', memory: { location: null } })
    site.serve('/new/feed', feedOf('One'))
    expect((await poll()).entries[0].item.link).toBe(`${site.url}/new/story`)
    paths()
    expect((await poll()).kind).toBe('unchanged')
    expect(paths()).toEqual(['/new/feed'])
  })

  test.each([404, 500, 200])(
    'is forgotten when its target fails with %i and the typed address works',
    async (status) => {
      const poll = poller(site.handle('/old', redirect(301, site.serve('/new', feedOf('One')))))
      await poll()
      site.serve('/new', pageNaming(), { status })
      expect((await poll()).kind).toBe('failed')
      site.serve('/old', feedOf('Two'))
      expect(await poll()).toMatchObject({ ...showing('Two'), memory: { location: null } })
    },
  )

  test('is not retraced when the site asks for rest', async () => {
    const poll = poller(site.handle('/old', redirect(301, site.serve('/new', feedOf('One')))))
    await poll()
    paths()
    site.serve('/new', '', { status: 429 })
    await poll()
    expect(paths()).toEqual(['/new'])
  })

  test('keeps credentials at home, and stores none', async () => {
    const other = await testSite()
    const typed = (url) => url.replace('//', '//ann:hunter2@')
    const request = { headers: { cookie: 'id=1' } }
    const near = poller(typed(site.handle('/a', redirect(301, site.serve('/b', feedOf('One'))))), request)
    const far = poller(typed(site.handle('/c', redirect(301, other.serve('/d', feedOf('One'))))), request)
    for (const poll of [near, near, far, far]) await poll()
    const secrets = ({ headers }) => [headers.authorization, headers.cookie].filter(Boolean).length
    expect(site.requestsFor('/b').map(secrets)).toEqual([2, 2])
    expect(other.requests.map(secrets)).toEqual([0, 0])
    expect(JSON.stringify([near.memory, far.memory])).not.toContain('hunter2')
  })

  test('from a public host stays guarded on later polls', async () => {
    const other = await testSite()
    const network = pretendNetwork(true)
    const poll = poller(site.handle('/', redirect(301, other.serve('/', feedOf('One')))), {}, testClient({}, network))
    expect(await poll()).toMatchObject(showing('One'))
    network.public = false
    await site.goOffline()
    expect(await poll()).toMatchObject(failing('private-address'))
    expect(other.requests).toHaveLength(1)
  })
})

describe('discovery', () => {
  test('a page leads to the first feed that works, which is remembered', async () => {
    const url = site.serve('/news.xml', feedOf('One'))
    const poll = poller(site.serve('/', pageNaming('/missing.xml', '/news.xml')))
    expect(await poll()).toMatchObject({ ...showing('One'), memory: { location: url } })
    await poll()
    expect(paths()).toEqual(['/', '/missing.xml', '/news.xml', '/news.xml'])
  })

  test('the usual addresses are tried, and then scraping is suggested', async () => {
    const poll = poller(site.serve('/', pageNaming()))
    expect(await poll()).toMatchObject(failing('web-page', 'scrape'))
    site.serve('/rss.xml', feedOf('One'))
    expect(await poll()).toMatchObject(showing('One'))
  })

  test('a feed that is down is not replaced by the page’s second one', async () => {
    site.serve('/second.xml', feedOf('Second'))
    site.serve('/news.xml', '', { status: 500 })
    const poll = poller(site.serve('/', pageNaming('/news.xml', '/second.xml')))
    expect(await poll()).toMatchObject(failing('http-500'))
    site.serve('/news.xml', feedOf('One'))
    expect(await poll()).toMatchObject(showing('One'))
    for (const status of [500, 404, 200]) {
      site.serve('/news.xml', pageNaming('/second.xml'), { status })
      expect((await poll()).kind).toBe('failed')
    }
    expect(site.requestsFor('/second.xml')).toEqual([])
  })

  test('a feed that is gone is replaced by the one that the page now names', async () => {
    const poll = poller(site.serve('/', pageNaming(site.serve('/a.xml', feedOf('One')))))
    await poll()
    site.serve('/a.xml', '', { status: 410 })
    site.serve('/', pageNaming(site.serve('/b.xml', feedOf('Two'))))
    expect(await poll()).toMatchObject(showing('Two'))
  })

  test('a feed that turns into a page is a failure, also on an unconditional fetch', async () => {
    const poll = poller(site.serve('/sport', feedOf('One')))
    await poll()
    site.serve('/sport', pageNaming(site.serve('/all', feedOf('Other'))))
    poll.memory = { ...poll.memory, etag: null, lastModified: null, bodyHash: null }
    expect(await poll()).toMatchObject(failing('web-page', 'used to give a feed'))
    expect(site.requestsFor('/all')).toEqual([])
  })

  test('a moved page that is no longer scraped leads to its feed', async () => {
    const location = site.serve('/new', pageNaming(site.serve('/feed', feedOf('One'))))
    const poll = poller(site.handle('/old', redirect(301, location)))
    poll.memory = { ...EMPTY_MEMORY, location, locationTrusted: true }
    expect(await poll()).toMatchObject(showing('One'))
  })

  test('a public page cannot lead to a private feed', async () => {
    const inside = await testSite()
    let judged = 0
    const http = testClient({}, { isPublic: () => judged++ === 0 })
    const poll = poller(site.serve('/', pageNaming(inside.serve('/feed', feedOf('One')))), {}, http)
    expect(await poll()).toMatchObject(failing('web-page', 'private address'))
    expect(inside.requests).toEqual([])
  })
})

describe('files', () => {
  function file(content) {
    const folder = mkdtempSync(join(tmpdir(), 'feedgate-'))
    onTestFinished(() => rmSync(folder, { recursive: true }))
    const path = join(folder, 'my feed.xml')
    writeFileSync(path, content)
    return path
  }

  test('a trusted path or file: URL is polled from disk', async () => {
    const path = file(feedOf('One'))
    const poll = poller(path)
    expect([await poll(), await poll()]).toMatchObject([showing('One'), { kind: 'unchanged' }])
    writeFileSync(path, gzipSync(feedOf('Two')))
    expect([await poll(), await poller(pathToFileURL(path).href)()]).toMatchObject([showing('Two'), showing('Two')])
  })

  test('an untrusted one never is, even with allow_private', async () => {
    const path = file(feedOf('One'))
    for (const url of [path, pathToFileURL(path).href]) {
      const poll = poller(url, { trusted: false }, testClient({ allow_private: true }))
      expect(await poll()).toMatchObject(failing('bad-url'))
    }
  })

  test('a missing file, a folder and a large file are named', async () => {
    const path = file('x'.repeat(1_000_001))
    expect(await poller(`${path}.old`)()).toMatchObject(failing('file', 'does not exist'))
    expect(await poller(join(path, '..'))()).toMatchObject(failing('file', 'is a folder'))
    expect(await poller(path)()).toMatchObject(failing('too-large', '1 MB'))
  })
})
