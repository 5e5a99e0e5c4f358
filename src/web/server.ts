import { once } from 'node:events'
import { createServer, type IncomingMessage, type OutgoingHttpHeaders, type ServerResponse } from 'node:http'
import type { AddressInfo } from 'node:net'
import { codeOf, messageOf, UserError } from '../errors.js'
import type { ChatFeeds } from './chat-feeds.js'
import { healthCheck } from './health.js'
import { startMetrics } from './metrics.js'
import type { Progress, WebParts } from './web-parts.js'

interface Answer {
  status: number
  body: string | Buffer
  headers?: OutgoingHttpHeaders
}

const FEED_PATH = /^\/feeds\/(-?\w{1,64})\.(\w+)$/
const NOT_FOUND: Answer = { status: 404, body: 'not found\n' }
const COMMON_HEADERS = {
  'content-type': 'text/plain; charset=utf-8',
  'cache-control': 'no-store',
  'x-content-type-options': 'nosniff',
  'content-security-policy': "default-src 'none'",
}
const LIMITS = { headersTimeout: 10_000, requestTimeout: 10_000, connectionsCheckingInterval: 5000 }
/** Sockets are file descriptors, which polls and sends need too. */
const MOST_CONNECTIONS = 256
const IDLE_TIMEOUT = 30_000
const CAUSES: Record<string, string> = {
  EADDRINUSE: 'another program uses that port',
  EACCES: 'this user may not use that port',
  EADDRNOTAVAIL: 'this machine has no such address',
  ENOTFOUND: 'that host name is unknown',
}

/** Serves health, metrics and published feeds. `close` does not wait for clients. */
export async function startServer(
  { host, port }: { host: string; port: number },
  parts: WebParts,
  progress: Progress,
): Promise<{ url: string; close: () => Promise<void> }> {
  const { log } = parts
  const metrics = startMetrics(parts)
  const problem = healthCheck(parts, progress)
  let feeds: Promise<ChatFeeds> | undefined

  async function answer({ method, url = '', headers }: IncomingMessage): Promise<Answer> {
    if (method !== 'GET' && method !== 'HEAD') {
      return { status: 405, body: 'only GET and HEAD\n', headers: { allow: 'GET, HEAD' } }
    }
    const [path = ''] = url.split('?')
    if (path === '/healthz') {
      const reason = problem()
      return { status: reason === null ? 200 : 503, body: `${reason ?? 'ok'}\n` }
    }
    if (path === '/metrics') {
      const { registry } = metrics
      return { status: 200, body: await registry.metrics(), headers: { 'content-type': registry.contentType } }
    }
    const [, chat, extension] = FEED_PATH.exec(path) ?? []
    if (!chat || !extension) return NOT_FOUND
    feeds ??= import('./chat-feeds.js').then(({ ChatFeeds }) => new ChatFeeds(parts))
    const feed = (await feeds).find(chat, extension)
    if (!feed) return NOT_FOUND
    return {
      status: isCurrent(headers['if-none-match'], feed.etag) ? 304 : 200,
      body: feed.body,
      headers: { 'content-type': `${feed.type}; charset=utf-8`, 'cache-control': 'no-cache', etag: feed.etag },
    }
  }

  const server = createServer(LIMITS, async (request, response) => {
    try {
      write(response, await answer(request))
    } catch (error) {
      log.error({ err: error }, 'an HTTP request could not be answered')
      write(response, { status: 500, body: 'internal error; see the log\n' })
    }
  })
  server.maxConnections = MOST_CONNECTIONS
  server.timeout = IDLE_TIMEOUT
  const shownHost = host.includes(':') ? `[${host}]` : host
  try {
    await once(server.listen(port, host), 'listening')
  } catch (error) {
    metrics.stop()
    const cause = CAUSES[codeOf(error) ?? ''] ?? messageOf(error)
    throw new UserError(`Cannot listen on ${shownHost}:${port}: ${cause}. Change listen under [http].`)
  }
  server.on('error', (error) => log.warn(`The HTTP server could not take a connection: ${error.message}`))
  const url = `http://${shownHost}:${(server.address() as AddressInfo).port}`
  log.info({ url }, 'listening')
  return {
    url,
    async close() {
      metrics.stop()
      const closed = once(server.close(), 'close')
      server.closeAllConnections()
      await closed
    },
  }
}

/** The weak comparison of RFC 9110 section 13.1.2: a proxy that compresses marks the tag as weak. */
function isCurrent(ifNoneMatch: string | undefined, etag: string): boolean {
  const tags = ifNoneMatch?.split(',').map((tag) => tag.trim().replace(/^W\//, '')) ?? []
  return tags.includes(etag) || tags.includes('*')
}

/** Node.js leaves the body out of a 304 and of an answer to HEAD. */
function write(response: ServerResponse, { status, body, headers }: Answer): void {
  response.writeHead(status, { ...COMMON_HEADERS, 'content-length': Buffer.byteLength(body), ...headers }).end(body)
}
