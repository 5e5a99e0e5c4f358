import { once } from 'node:events'
import { connect } from 'node:net'
import { expect, onTestFinished, test } from 'vitest'
import { createWorld } from '../support/service.js'
import { serveRig } from './serve.js'

test('nothing else is exposed', async () => {
  const { get } = await serveRig({ defaults: { serve: true } })
  const paths = ['/', '/feeds', '/feeds/', '/feeds/news', '/feeds/news.html', '/feeds/other.atom', '/feeds/%.atom']
  for (const path of [...paths, '/config.toml', '/metrics/']) expect((await get(path)).status, path).toBe(404)
  const posted = await get('/healthz', { method: 'POST' })
  expect([posted.status, posted.headers.get('allow')]).toEqual([405, 'GET, HEAD'])
  expect((await get('/healthz?from=probe')).status).toBe(200)
})

test('a port in use ends the service before it polls', async () => {
  const { service, site, close } = await createWorld(({ site }) => ({ http: { listen: new URL(site.url).host } }))
  onTestFinished(close)
  const { code, stderr } = await service.start().exited
  expect(code).toBe(1)
  expect(stderr).toContain(`Cannot listen on ${new URL(site.url).host}: another program uses that port.`)
  expect(site.requests).toEqual([])
})

test('a second instance is refused for the database, and a stop does not wait for clients', async () => {
  const { service, start, until, cli, close } = await createWorld({ http: { listen: '127.0.0.1:0' } })
  onTestFinished(close)
  await start()
  const port = Number(await until(() => /:(\d+)","msg":"listening"/.exec(service.output)?.[1]))
  service.configure({ http: { listen: `127.0.0.1:${port}` } })
  const second = await cli(['run'])
  expect(second.code).toBe(1)
  expect(second.stderr).toContain('feedgate.db')
  expect(second.stderr).not.toContain('Cannot listen')

  const client = connect(port, '127.0.0.1').on('error', () => {})
  await once(client, 'connect')
  client.write('GET /healthz HTTP/1.1\r\n')
  const { code, stderr } = await service.stop()
  expect(code).toBe(0)
  expect(stderr).toContain('"stopped"')
})
