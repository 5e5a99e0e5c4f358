import { expect, test } from 'vitest'
import { RedirectCookies } from '../../src/http/cookies.js'
import { pretendNetwork, testClient, testSite } from '../support/http.js'

test.each([
  ['https://a.example/gate', 'id=1', 'https://a.example/feed', true],
  ['https://a.example/gate', 'id=1', 'https://b.example/feed', false],
  ['https://a.example/gate', 'id=1', 'https://www.a.example/feed', false],
  ['https://a.example/gate', 'id=1', 'https://a.example:8443/feed', false],
  ['http://a.example/gate', 'id=1', 'https://a.example/feed', true],
  ['https://a.example/gate', 'id=1; Secure', 'http://a.example/feed', false],
  ['https://a.example/login/gate', 'id=1', 'https://a.example/feed', false],
  ['https://a.example/login/gate', 'id=1; path=/', 'https://a.example/feed', true],
  ['https://a.example/gate', 'id=1; Path=/fee', 'https://a.example/feed', false],
  ['https://www.a.example/', 'id=1; Domain=.A.example', 'https://feeds.a.example/', true],
  ['https://login.a.example/', 'id=1; Domain=a.example', 'https://www.a.example/', true],
  ['https://a.example/', 'id=1; Domain=b.example', 'https://b.example/', false],
  ['https://a.example/', 'id=1; Domain=example', 'https://www.example/', false],
  ['https://a.co.uk/', 'id=1; Domain=co.uk', 'https://b.co.uk/', false],
  ['https://a.example/', 'id=1; Max-Age=0', 'https://a.example/', false],
  ['https://a.example/', 'id=1; Expires=Thu, 01 Jan 1970 00:00:00 GMT', 'https://a.example/', false],
  ['https://a.example/', 'id=1; Max-Age=9; Expires=Thu, 01 Jan 1970 00:00:00 GMT', 'https://a.example/', true],
  ['https://a.example/', 'id=\x01', 'https://a.example/', false],
])('from %s, the cookie %j goes to %s: %s', (from, line, to, isSent) => {
  const cookies = new RedirectCookies()
  cookies.take(new URL(from), { 'set-cookie': [line] })
  expect(cookies.addTo({}, new URL(to))).toEqual(isSent ? { cookie: 'id=1' } : {})
})

test('cookies last through one chain of redirects, beside the user’s own, and no longer', async () => {
  const site = await testSite()
  const at = (host, path) => site.url.replace('127.0.0.1', host) + path
  const send = (location, cookie) => (_, response) => response.writeHead(302, { location, 'set-cookie': cookie }).end()
  site.handle('/feed', (request, response) =>
    request.headers.cookie?.includes('pass=1') ? response.end() : send('/gate', 'seen=new')(request, response),
  )
  site.handle('/gate', send(at('login.news.example', '/login'), 'step=2'))
  site.handle('/login', send(at('feeds.news.example', '/feed'), 'pass=1; Domain=news.example'))
  const http = testClient({ allow_private: true }, pretendNetwork())
  const get = () => http.request(at('feeds.news.example', '/feed'), { headers: { Cookie: 'own=1; seen=old' } })
  expect([(await get()).status, (await get()).status]).toEqual([200, 200])
  const chain = ['own=1; seen=old', 'own=1; seen=new', undefined, 'seen=new; step=2; pass=1']
  expect(site.requests.map(({ headers }) => headers.cookie)).toEqual([...chain, ...chain])
})
