import dns from 'node:dns'
import { once } from 'node:events'
import { createServer } from 'node:http'
import { connect, createServer as createTcpServer, Socket } from 'node:net'
import { createServer as createTlsServer } from 'node:tls'
import { Api } from 'grammy'
import { describe, expect, onTestFinished, test, vi } from 'vitest'
import { clientOptions } from '../../src/telegram/api.js'
import { TelegramTransport } from '../../src/telegram/bot-api-transport.js'
import { faults, startBotApi } from '../support/bot-api.js'
import { listen } from '../support/http.js'
import { until } from '../support/until.js'
import { cert, key } from './certificate.js'

function relay(socket, port) {
  const onward = connect(port, '127.0.0.1').on('error', () => socket.destroy())
  socket.on('error', () => {}).on('close', () => onward.destroy())
  socket.pipe(onward).pipe(socket)
}

const portOf = (url) => Number(new URL(url).port)
const at = async (scheme, server) => `${scheme}://127.0.0.1:${(await listen(server)).port}`

async function botApi() {
  const telegram = await startBotApi()
  onTestFinished(telegram.close)
  const secureServer = createTlsServer({ cert, key }, (socket) => relay(socket, portOf(telegram.url)))
  return Object.assign(telegram, { secureUrl: await at('https', secureServer) })
}

/** It tunnels, and passes plain requests on as they are. */
const httpProxy = () =>
  at(
    'http',
    createTcpServer(async (socket) => {
      const [head] = await once(socket, 'data')
      if (String(head).startsWith('CONNECT')) socket.write('HTTP/1.1 200 OK\r\n\r\n')
      else socket.pause().unshift(head)
      relay(socket, Number(/127\.0\.0\.1:(\d+)/.exec(head)[1]))
    }),
  )

const socksProxy = () =>
  at(
    'socks5',
    createTcpServer(async (socket) => {
      await once(socket, 'data')
      socket.write(Buffer.from([5, 0]))
      const [request] = await once(socket, 'data')
      socket.write(Buffer.from([5, 0, 0, 1, 0, 0, 0, 0, 0, 0]))
      relay(socket, request.readUInt16BE(request.length - 2))
    }),
  )

async function clientOf(telegram, settings, { trusts = true } = {}) {
  const options = await clientOptions(settings)
  const { agent } = options.baseFetchConfig
  if (trusts) agent.options.ca = cert
  onTestFinished(() => agent.destroy())
  const transport = new TelegramTransport(new Api(telegram.token, options))
  const target = { chatId: telegram.channel.id, topic: null }
  const send = (media = [], uploads = undefined) =>
    transport.send(target, { html: 'Привет', media, buttons: [] }, uploads)
  return { transport, send }
}

describe.each([
  ['directly', () => undefined],
  ['through an HTTP proxy', httpProxy],
  ['through a SOCKS proxy', socksProxy],
])('a send made %s', (_, startProxy) => {
  test.each(['url', 'secureUrl'])('to the %s is doubtful if it breaks, on a new or a used connection', async (root) => {
    const telegram = await botApi()
    const { send } = await clientOf(telegram, { api_root: telegram[root], proxy: await startProxy() })
    telegram.inject('sendMessage', faults.dropReply())
    expect((await send()).kind).toBe('doubtful')
    const file = [[{ kind: 'document', url: 'https://news.example/a' }], [{ bytes: Buffer.from('abc'), name: 'a.txt' }]]
    expect((await send(...file)).kind).toBe('ok')
    telegram.inject('sendMessage', faults.dropReply())
    expect((await send()).kind).toBe('doubtful')
    expect(telegram.channel.texts).toEqual(['Привет', 'Привет', 'Привет'])
  })

  test('was never sent if the certificate is not trusted', async () => {
    const telegram = await botApi()
    const settings = { api_root: telegram.secureUrl, proxy: await startProxy() }
    const { send } = await clientOf(telegram, settings, { trusts: false })
    expect(await send()).toEqual({ kind: 'unreachable', error: expect.stringContaining('SELF_SIGNED') })
    expect(telegram.calls).toEqual([])
  })

  test.each([
    ['is answered with noise', (socket) => socket.end('HTTP/1.1 400 No TLS here\r\n\r\n')],
    ['is reset', (socket) => socket.resetAndDestroy()],
    ['outlasts the deadline', (_socket, transport) => transport.abort()],
  ])('was never sent if the TLS handshake %s', async (_, meet) => {
    const server = createTcpServer((socket) => socket.once('data', () => meet(socket, client.transport)))
    const client = await clientOf(await botApi(), { api_root: await at('https', server), proxy: await startProxy() })
    expect((await client.send()).kind).toBe('unreachable')
  })
})

test.each([
  ['secureUrl', 502, 'unreachable'],
  ['secureUrl', 407, 'unreachable'],
  ['url', 407, 'unreachable'],
  ['url', 502, 'doubtful'],
])('a send to the %s that a proxy answers with %i is %s', async (root, status, kind) => {
  const telegram = await botApi()
  const proxy = createServer((_, response) => response.writeHead(status).end()).on('connect', (_, socket) =>
    socket.end(`HTTP/1.1 ${status} No\r\ncontent-length: 0\r\n\r\n`),
  )
  const { send } = await clientOf(telegram, { api_root: telegram[root], proxy: await at('http', proxy) })
  expect(await send()).toEqual({ kind, error: expect.stringContaining(`HTTP ${status}`) })
})

test.each([
  [301, { kind: 'unreachable', error: expect.stringContaining('telegram.api_root') }],
  [308, { kind: 'unreachable', error: expect.stringContaining('telegram.api_root') }],
  [413, { kind: 'refused', error: 'Request Entity Too Large' }],
])('a send that a web server in front of the Bot API answers with %i is not in doubt', async (status, failure) => {
  const server = createServer((_, response) => response.writeHead(status, { location: '/elsewhere' }).end('<html>'))
  const { send } = await clientOf(await botApi(), { api_root: await at('http', server) })
  expect(await send()).toEqual(failure)
})

test('a send that is given up while the proxy has not answered is not made when it does', async () => {
  const telegram = await botApi()
  const tunnels = []
  const proxy = createServer().on('connect', (_, socket) => tunnels.push(socket))
  const { send, transport } = await clientOf(telegram, { api_root: telegram.secureUrl, proxy: await at('http', proxy) })
  const reply = send()
  await until(() => tunnels.length)
  transport.abort()
  expect((await reply).kind).toBe('unreachable')
  tunnels[0].write('HTTP/1.1 200 OK\r\n\r\n')
  relay(tunnels[0], portOf(telegram.secureUrl))
  await until(() => tunnels[0].readableEnded || tunnels[0].destroyed)
  expect(telegram.calls).toEqual([])
})

test('a link that takes 400 ms to connect, and lacks IPv6, reaches the Bot API', async () => {
  const telegram = await botApi()
  const addresses = [
    { address: '127.0.0.1', family: 4 },
    { address: '::1', family: 6 },
  ]
  vi.spyOn(dns, 'lookup').mockImplementation((_name, _options, done) => setImmediate(done, null, addresses))
  // Loopback connects at once, so the system's connect call is put off.
  const handles = Object.getPrototypeOf(
    connect(portOf(telegram.url), '127.0.0.1').on('connect', Socket.prototype.end)._handle,
  )
  await new Promise(setImmediate)
  const connectNow = handles.connect
  vi.spyOn(handles, 'connect').mockImplementation(function (...given) {
    setTimeout(() => connectNow.apply(this, given), 400)
    return 0
  })
  onTestFinished(() => vi.restoreAllMocks())
  const { send } = await clientOf(telegram, { api_root: `http://localhost:${portOf(telegram.url)}` })
  expect((await send()).kind).toBe('ok')
})

test('a read outlasts a flood wait of 8 s that Telegram sits out itself', async () => {
  const telegram = await botApi()
  const { transport } = await clientOf(telegram, { api_root: telegram.url })
  vi.useFakeTimers({ toFake: ['setTimeout', 'clearTimeout'] })
  onTestFinished(() => vi.useRealTimers())
  telegram.inject('getMe', async ({ act, reply }) => {
    vi.advanceTimersByTime(9000)
    reply(await act())
  })
  expect((await transport.ping()).kind).toBe('ok')
})
