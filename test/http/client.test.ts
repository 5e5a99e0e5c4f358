import { createServer } from 'node:http'
import { createServer as createTcpServer } from 'node:net'
import { brotliCompressSync, deflateRawSync, deflateSync, gzipSync } from 'node:zlib'
import { describe, expect, test } from 'vitest'
import { MAX_IDLE } from '../../src/http/connections.js'
import { listen, pretendNetwork, redirect, testClient, testSite } from '../support/http.js'
import { until } from '../support/until.js'

const trusted = { trusted: true }

describe('answers', () => {
  test('any status is an answer, and none is retried', async () => {
    const site = await testSite()
    const response = await testClient().request(site.serve('/', 'Busy', { status: 503 }), trusted)
    expect(response).toMatchObject({ status: 503, url: `${site.url}/`, permanentUrl: null, body: Buffer.from('Busy') })
    expect(site.requests).toHaveLength(1)
    expect(site.requests[0].headers['user-agent']).toMatch(/^feedgate\/\d/)
  })

  test.each([
    ['gzip', gzipSync],
    ['x-gzip', gzipSync],
    ['br', brotliCompressSync],
    ['deflate', deflateSync],
    ['deflate', deflateRawSync],
    ['gzip, br', (text) => brotliCompressSync(gzipSync(text))],
    ['gzip', (text) => Buffer.concat([gzipSync(text), Buffer.from('<!-- cached -->')])],
    ['gzip', (text) => text],
    ['UTF-8', (text) => text],
  ])('a body labelled %s is read', async (encoding, pack) => {
    const url = (await testSite()).serve('/', pack('Новости'), { headers: { 'content-encoding': encoding } })
    expect((await testClient().request(url, trusted)).body.toString()).toBe('Новости')
  })

  test('the size limit holds for announced, endless and compressed bodies', async () => {
    const site = await testSite()
    const http = testClient({ max_size: 2000 })
    const big = 'x'.repeat(2001)
    for (const url of [
      site.handle('/announced', (_, response) => response.writeHead(200, { 'content-length': 2001 }).flushHeaders()),
      site.handle('/endless', (_, response) => response.write(big)),
      site.serve('/gzip', gzipSync(big), { headers: { 'content-encoding': 'gzip' } }),
      site.serve('/br', brotliCompressSync(big), { headers: { 'content-encoding': 'br' } }),
    ]) {
      await expect(http.request(url, trusted)).rejects.toMatchObject({
        code: 'too-large',
        message: expect.stringContaining('2 kB'),
      })
    }
    expect((await http.request(site.serve('/fits', big.slice(1)), trusted)).body).toHaveLength(2000)
  })

  test('a body in thousands of pieces arrives whole', async () => {
    const pieces = Array.from({ length: 3000 }, (_, n) => `${n},`)
    const url = (await testSite()).handle('/', (_, response) => {
      for (const piece of pieces) response.write(piece)
      response.end()
    })
    expect((await testClient().request(url, trusted)).body.toString()).toBe(pieces.join(''))
  })

  test('HEAD may announce any size', async () => {
    const url = (await testSite()).serve('/', '', { headers: { 'content-length': 9e9 } })
    expect((await testClient().request(url, { trusted: true, method: 'HEAD' })).status).toBe(200)
  })

  test.each([
    ['HTTP/1.1 200 OK\r\nContent-Length: 9\r\n\r\nhalf', 'reset'],
    ['HTTP/1.1 200 OK\r\nTransfer-Encoding: chunked\r\n\r\n4\r\nhalf\r\n', 'reset'],
    ['', 'reset'],
    ['HTTP/1.1 101 Switching Protocols\r\nConnection: upgrade\r\nUpgrade: websocket\r\n\r\n', 'bad-response'],
    ['220 mail ready\r\n', 'bad-response'],
    ['HTTP/1.1 200 OK\r\nContent-Encoding: gzip\r\n\r\n\x1f\x8b\x08', 'bad-response'],
  ])('a broken answer is a failure: %j', async (text, code) => {
    const { port } = await listen(createTcpServer((socket) => socket.once('data', () => socket.end(text, 'latin1'))))
    await expect(testClient().request(`http://127.0.0.1:${port}/`, trusted)).rejects.toMatchObject({ code })
  })

  test('failures are named, and hold no secret', async () => {
    const [site, closed] = [await testSite(), await testSite()]
    await closed.goOffline()
    const secret = (url) => `${url.replace('//', '//ann:hunter2@')}/hunter2?key=hunter2`
    for (const [url, code, headers] of [
      [secret(closed.url), 'refused'],
      [secret(site.url.replace('http', 'https')), 'tls'],
      [secret(site.url), 'bad-header', { cookie: 'hunter2\r\nx: y' }],
      [secret('http://no such host'), 'bad-url'],
      ['file:///hunter2', 'bad-url'],
    ]) {
      const error = await testClient()
        .request(url, { trusted: true, headers })
        .catch((thrown) => thrown)
      expect(error.code).toBe(code)
      expect(error.stack + JSON.stringify(error) + error.cause).not.toContain('hunter2')
    }
  })
})

describe('the deadline', () => {
  test('covers all redirects together', async () => {
    const site = await testSite()
    const url = site.handle('/', (request, response) => setTimeout(redirect(302, '/'), 100, request, response))
    await expect(testClient({ timeout: 350 }).request(url, trusted)).rejects.toMatchObject({ code: 'timeout' })
  })

  test('covers a look-up that hangs', async () => {
    const http = testClient({ timeout: 50 }, { names: { resolve: () => new Promise(() => {}), close() {} } })
    await expect(http.request('http://slow.test/', trusted)).rejects.toMatchObject({ code: 'timeout' })
  })

  test('closes the connection of a body that stalls', async () => {
    const { port, open } = await listen(createServer((_, response) => response.write('<rss>')))
    const request = testClient({ timeout: 400 }).request(`http://127.0.0.1:${port}/`, trusted)
    await expect(request).rejects.toMatchObject({ code: 'timeout' })
    await until(() => open.size === 0)
  })

  test('a signal, or closing the client, cancels a request', async () => {
    const site = await testSite()
    const url = site.handle('/', () => {})
    const http = testClient()
    const controller = new AbortController()
    const ask = (signal) => http.request(url, { trusted: true, signal }).catch(({ code }) => code)
    const [signalled, closed] = [ask(controller.signal), ask(undefined)]
    await until(() => site.requests.length === 2)
    controller.abort()
    expect([await signalled, await ask(controller.signal)]).toEqual(['aborted', 'aborted'])
    http.close()
    expect(await closed).toBe('aborted')
    expect(site.requests).toHaveLength(2)
  })
})

describe('redirects', () => {
  test('only the leading permanent ones count as a move', async () => {
    const site = await testSite()
    for (const [from, status, to] of [
      ['/a', 301, '/b'],
      ['/b', 308, '/c'],
      ['/c', 302, '/d'],
      ['/d', 301, '/e'],
    ]) {
      site.handle(from, redirect(status, to))
    }
    const url = site.serve('/e', 'here')
    const http = testClient()
    expect(await http.request(`${site.url}/a`, trusted)).toMatchObject({ url, permanentUrl: `${site.url}/c` })
    expect(await http.request(`${site.url}/c`, trusted)).toMatchObject({ url, permanentUrl: null })
  })

  test('a target in raw UTF-8 is followed', async () => {
    const site = await testSite()
    const url = site.handle('/', redirect(302, Buffer.from('/лента').toString('latin1')))
    await testClient().request(url, trusted)
    expect(decodeURI(site.requests[1].path)).toBe('/лента')
  })

  test.each(['/', 'file:///feed.xml', 'http://'])('a redirect to %s is a failure', async (target) => {
    const url = (await testSite()).handle('/', redirect(302, target))
    await expect(testClient().request(url, trusted)).rejects.toMatchObject({ code: 'redirect' })
  })

  test('headers and basic auth stay with their origin', async () => {
    const [home, away] = [await testSite(), await testSite()]
    home.handle('/a', redirect(302, '/b'))
    home.handle('/b', redirect(307, away.serve('/c', 'here')))
    await testClient().request(`${home.url.replace('//', '//ann:p%40ss%@')}/a`, {
      trusted: true,
      headers: { Cookie: 'id=1', 'X-Key': 'k' },
      publicHeaders: { 'if-none-match': '"1"' },
    })
    const own = { authorization: `Basic ${btoa('ann:p@ss%')}`, cookie: 'id=1', 'x-key': 'k' }
    expect(home.requests).toMatchObject([{ headers: own }, { headers: own }])
    expect(Object.keys(away.requests[0].headers).filter((name) => name in own)).toEqual([])
    expect(away.requests[0].headers['if-none-match']).toBe('"1"')
  })

  test('a posted body never goes to another origin', async () => {
    const [home, away] = [await testSite(), await testSite()]
    const url = home.handle('/', redirect(307, away.url))
    expect((await testClient().request(url, { trusted: true, method: 'POST', body: 'key' })).status).toBe(307)
    expect(away.requests).toEqual([])
  })
})

describe('connections', () => {
  test.each([
    ['GET', 200],
    ['POST', 'reset'],
  ])('%s on a kept socket that the server drops gives %s', async (method, expected) => {
    const used = new WeakSet()
    const url = (await testSite()).handle('/', ({ socket }, response) => {
      if (used.has(socket)) socket.destroy()
      else response.end()
      used.add(socket)
    })
    const http = testClient()
    await http.request(url, trusted)
    const result = await http.request(url, { trusted: true, method }).catch((error) => error)
    expect(result.status ?? result.code).toBe(expected)
  })

  test('idle sockets are bounded over all hosts', async () => {
    const { port, open } = await listen(createServer({ keepAliveTimeout: 600_000 }, (_, response) => response.end()))
    const http = testClient({}, pretendNetwork())
    for (let n = 0; n < MAX_IDLE.plain + 20; n++) await http.request(`http://site${n}.test:${port}/`, trusted)
    await expect.poll(() => open.size).toBe(MAX_IDLE.plain)
  })
})
