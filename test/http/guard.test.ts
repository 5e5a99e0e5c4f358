import { expect, test } from 'vitest'
import { pretendNetwork, redirect, testClient, testSite } from '../support/http.js'

const refused = { code: 'private-address', message: expect.stringContaining('allow_private') }

test.each(['127.0.0.1', 'localhost', '2130706433', '0x7f.1', '[::ffff:127.0.0.1]'])(
  'an untrusted address cannot reach loopback as %s',
  async (host) => {
    const site = await testSite()
    const request = testClient().request(site.url.replace('127.0.0.1', host), { trusted: false })
    await expect(request).rejects.toMatchObject(refused)
    expect(site.requests).toEqual([])
  },
)

test('allow_private lets it', async () => {
  const url = (await testSite()).serve('/', 'here')
  expect((await testClient({ allow_private: true }).request(url, { trusted: false })).status).toBe(200)
})

test('a name is judged by its address, even when a trusted request left a socket open to it', async () => {
  const site = await testSite()
  const url = site.serve('/', 'here').replace('127.0.0.1', 'news.test')
  const http = testClient({}, pretendNetwork())
  expect((await http.request(url, { trusted: true })).status).toBe(200)
  await expect(http.request(url, { trusted: false })).rejects.toMatchObject(refused)
  expect(site.requests).toHaveLength(1)
})

test.each([true, false])('a public host (trusted: %s) may redirect only to public ones', async (trusted) => {
  const [outside, inside] = [await testSite(), await testSite()]
  const http = testClient({}, pretendNetwork(true))
  const onward = outside.handle('/onward', redirect(302, outside.serve('/open', 'here')))
  expect((await http.request(onward, { trusted })).status).toBe(200)

  const inward = outside.handle('/inward', redirect(302, inside.url))
  let asked = 0
  // The first address that is judged plays the public host.
  const strict = testClient({}, { isPublic: () => asked++ === 0 })
  await expect(strict.request(inward, { trusted })).rejects.toMatchObject(refused)
  expect(outside.requestsFor('/inward')).toHaveLength(1)
  expect(inside.requests).toEqual([])
})

test('a trusted private host may redirect to another', async () => {
  const url = (await testSite()).handle('/', redirect(301, (await testSite()).serve('/', 'here')))
  expect(await testClient().request(url, { trusted: true })).toMatchObject({ status: 200, permanentTrusted: true })
})
