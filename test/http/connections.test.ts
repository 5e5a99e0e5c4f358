import { execFileSync } from 'node:child_process'
import { once } from 'node:events'
import { createServer, get } from 'node:https'
import { expect, onTestFinished, test } from 'vitest'
import { ConnectionPool, MAX_IDLE } from '../../src/http/connections.js'
import { listen } from '../support/http.js'

test('idle TLS connections are bounded, and a host whose connection was closed resumes its session', async () => {
  const request = 'req -x509 -newkey ec -pkeyopt ec_paramgen_curve:P-256 -nodes -subj /CN=site -keyout -'
  const pem = execFileSync('openssl', request.split(' '), { stdio: 'pipe' })
  const server = createServer({ key: pem, cert: pem, keepAliveTimeout: 600_000 }, ({ socket }, response) =>
    response.end(socket.isSessionReused() ? 'resumed' : 'new'),
  )
  const { port, open } = await listen(server)
  const pool = new ConnectionPool()
  onTestFinished(() => pool.close())
  const options = { host: '127.0.0.1', port, agent: pool.agent('https:', false), rejectUnauthorized: false }
  const visit = async (site) => {
    const [response] = await once(get({ ...options, servername: `site${site}.test` }), 'response')
    return String(await response.toArray())
  }

  for (let site = 0; site < MAX_IDLE.secure + 5; site++) expect(await visit(site)).toBe('new')
  await expect.poll(() => open.size).toBe(MAX_IDLE.secure)
  expect(await visit(0)).toBe('resumed')
})
