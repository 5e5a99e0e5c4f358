import { afterEach, beforeEach, describe, expect, test } from 'vitest'
import { checkShortener, shortenLink } from '../../src/shorten/shorten.js'
import { redirect, testClient, testSite } from '../support/http.js'
import { startShorteners } from '../support/shorteners.js'

const LINK = 'https://news.example/новости?a=1&b=c+d%20e#part'
const saying = (words) => expect.stringContaining(words)
const answering =
  (status, body, headers = {}) =>
  (_, response) =>
    response.writeHead(status, headers).end(JSON.stringify(body))

let server: Awaited<ReturnType<typeof startShorteners>>
beforeEach(async () => {
  server = await startShorteners()
})
afterEach(() => server.close())

const shorten = (provider, changes = {}, link = LINK) =>
  shortenLink(testClient({ timeout: 1000 }), { ...server.settings(provider), ...changes }, link)
const check = (provider, changes = {}) => checkShortener(testClient(), { ...server.settings(provider), ...changes })

describe.each([
  ['bitly', 86_400_000],
  ['shlink', 300_000],
  ['yourls', 300_000],
  ['kutt', 3_600_000],
  ['isgd', 60_000],
])('%s', (provider, pauseFor) => {
  test('shortens a link exactly as it is, and gives the same short link again', async () => {
    const first = await shorten(provider, { base_url: `${server.url}/` })
    expect(first).toEqual({ kind: 'shortened', link: server.links.get(LINK) })
    expect(await shorten(provider)).toEqual(first)
  })

  test('a spent quota asks for a pause', async () => {
    server.quota = 0
    expect(await shorten(provider)).toMatchObject({ kind: 'quota', pauseFor })
  })

  test('a refused link and an outage are failures', async () => {
    expect(await shorten(provider, {}, 'no link')).toEqual({ kind: 'failed', message: saying('refused the request') })
    server.outage = 503
    expect(await shorten(provider)).toEqual({ kind: 'failed', message: saying('HTTP 503') })
  })

  test('the check creates no link, and notices a wrong address', async () => {
    expect(await check(provider)).toBeNull()
    expect(server.links.size).toBe(0)
    expect(await check(provider, { base_url: `${server.url}/api` })).toContain('shortener.base_url')
    server.outage = answering(200, { hello: 'world' })
    expect(await check(provider)).toContain('shortener.base_url')
  })
})

test.each(['bitly', 'shlink', 'yourls', 'kutt'])('a wrong %s key comes with its remedy', async (provider) => {
  expect(await check(provider, { token: 'wrong' })).toContain('Set shortener.token')
  expect(await shorten(provider, { token: 'wrong' })).toEqual({ kind: 'failed', message: saying('shortener.token') })
})

test.each(['bitly', 'shlink', 'kutt'])('%s uses the chosen domain', async (provider) => {
  expect((await shorten(provider, { domain: 'go.example' })).link).toMatch(/^https:\/\/go\.example\//)
})

test('a Bitly limit under 403 is a quota, and Retry-After sets the pause', async () => {
  server.outage = answering(403, { message: 'RATE_LIMIT_EXCEEDED' }, { 'retry-after': 90 })
  expect(await shorten('bitly')).toMatchObject({ kind: 'quota', pauseFor: 90_000 })
})

test.each(['javascript:alert(1)', 'bit.example/1', 'https://a.example/1 and more', '', 7, null])(
  '%j is not taken for a short link',
  async (link) => {
    server.outage = answering(200, { link })
    expect((await shorten('bitly')).kind).toBe('failed')
  },
)

test('a key that the server echoes is hidden', async () => {
  server.outage = answering(401, { error: `Unknown key\n${server.token}` })
  expect((await shorten('kutt')).message).toContain('Unknown key ***')
})

test('a shortener that hangs is a failure', async () => {
  server.outage = () => {}
  expect(await shorten('bitly')).toEqual({ kind: 'failed', message: saying('timed out') })
})

test('a moved server is named, and gets no key', async () => {
  const other = await testSite()
  server.outage = redirect(308, other.url)
  expect((await shorten('yourls')).message).toContain(`redirects to ${other.url}`)
  expect(await check('shlink')).toContain(`redirects to ${other.url}`)
  expect(JSON.stringify(other.requests)).not.toContain(server.token)
  expect(other.requests.map(({ method }) => method)).toEqual(['GET'])
})

test('an overlong link or a missing address costs no call', async () => {
  expect((await shorten('kutt', {}, LINK + 'x'.repeat(2040))).message).toContain('at most 2040')
  expect(await check('shlink', { base_url: undefined })).toContain('Set shortener.base_url')
  expect(server.requests).toEqual([])
})
