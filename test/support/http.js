import { once } from 'node:events'
import { createServer } from 'node:http'
import { onTestFinished } from 'vitest'
import { HttpClient } from '../../src/http/client.js'
import { startSite } from './site.js'

/** A client that is closed when the test ends. */
export function testClient(settings = {}, network = {}) {
  const http = new HttpClient({ timeout: 5000, max_size: 1_000_000, allow_private: false, ...settings }, network)
  onTestFinished(() => http.close())
  return http
}

/** A site that is closed when the test ends. */
export async function testSite() {
  const site = await startSite()
  onTestFinished(site.close)
  return site
}

/** Listens on a free loopback port until the test ends. `open` holds the connections that are not closed. */
export async function listen(server = createServer()) {
  const open = new Set()
  server.on('connection', (socket) => open.add(socket.on('close', () => open.delete(socket)).on('error', () => {})))
  await once(server.listen(0, '127.0.0.1'), 'listening')
  onTestFinished(() => {
    server.close()
    for (const socket of open) socket.destroy()
  })
  return { port: server.address().port, open }
}

/**
 * A network in which every name leads to 127.0.0.1, and no name server is asked.
 * That address counts as public for as long as `network.public` is true.
 */
export function pretendNetwork(isPublic = false) {
  const network = {
    public: isPublic,
    names: { resolve: async () => [{ address: '127.0.0.1', family: 4 }], close() {} },
    isPublic: (address) => network.public && address === '127.0.0.1',
  }
  return network
}

export const redirect = (status, location) => (_request, response) => response.writeHead(status, { location }).end()
