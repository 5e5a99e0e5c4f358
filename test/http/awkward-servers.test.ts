import { execFile, execFileSync } from 'node:child_process'
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs'
import { createServer as createSecureServer } from 'node:https'
import { createServer } from 'node:net'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { promisify } from 'node:util'
import { expect, onTestFinished, test } from 'vitest'
import { listen, testClient } from '../support/http.js'

/** Gives every request the same bytes, and never closes a connection. `requests` has a count for each connection. */
async function rawServer(reply) {
  const requests = []
  const server = createServer((socket) => {
    const connection = requests.push(0) - 1
    socket.on('data', () => {
      requests[connection]++
      socket.write(reply, 'latin1')
    })
  })
  return { url: `http://127.0.0.1:${(await listen(server)).port}/`, requests }
}

test.each([
  ['bare LF', 'HTTP/1.1 200 OK\nContent-Length: 2\nConnection: keep-alive\n\nok'],
  ['a control byte', 'HTTP/1.1 200 OK\r\nX-Note: a\x01b\r\nContent-Length: 2\r\n\r\nok'],
])('a reply with %s is read, each time on a new connection', async (_, reply) => {
  const { url, requests } = await rawServer(reply)
  const http = testClient()
  const get = async () => String((await http.request(url, { trusted: true })).body)
  expect([await get(), await get()]).toEqual(['ok', 'ok'])
  expect(requests).toEqual([1, 1, 1])
})

test('a POST is not repeated for the sake of its reply', async () => {
  const { url, requests } = await rawServer('HTTP/1.1 200 OK\nContent-Length: 0\n\n')
  await expect(testClient().request(url, { trusted: true, method: 'POST' })).rejects.toThrow('valid HTTP')
  expect(requests).toEqual([1])
})

test('the lenient retry is as guarded as the first request', async () => {
  const { url } = await rawServer('HTTP/1.1 200 OK\nContent-Length: 0\n\n')
  let judged = 0
  const http = testClient({}, { isPublic: () => judged++ === 0 })
  await expect(http.request(url, { trusted: false })).rejects.toMatchObject({ code: 'private-address' })
})

test('a missing intermediate certificate is named, and its remedy works', async () => {
  const folder = mkdtempSync(join(tmpdir(), 'feedgate-'))
  onTestFinished(() => rmSync(folder, { recursive: true }))
  const read = (name) => readFileSync(join(folder, name), 'utf8')
  const issue = (name, extension, by) => {
    const key = `-newkey ec -pkeyopt ec_paramgen_curve:P-256 -nodes -keyout ${name}.key`
    const issuer = by ? ` -CA ${by}.pem -CAkey ${by}.key` : ''
    const command = `req -x509 ${key} -subj /CN=${name} -addext ${extension} -out ${name}.pem${issuer}`
    execFileSync('openssl', command.split(' '), { cwd: folder, stdio: 'ignore' })
  }
  issue('root', 'keyUsage=keyCertSign')
  issue('middle', 'keyUsage=keyCertSign', 'root')
  issue('site', 'subjectAltName=IP:127.0.0.1', 'middle')
  writeFileSync(join(folder, 'both.pem'), read('root.pem') + read('middle.pem'))
  const server = createSecureServer({ key: read('site.key'), cert: read('site.pem') }, (_, reply) => reply.end('ok'))
  const url = `https://127.0.0.1:${(await listen(server)).port}/`
  const program = `
    const { HttpClient } = await import('${new URL('../../dist/http/client.js', import.meta.url)}')
    const http = new HttpClient({ timeout: 20000, max_size: 1000 })
    console.log(await http.request('${url}', { trusted: true }).then(({ body }) => String(body), String))
    http.close()`
  const getTrusting = async (name) => {
    const env = { NODE_EXTRA_CA_CERTS: join(folder, name) }
    return (await promisify(execFile)(process.execPath, ['--input-type=module', '-e', program], { env })).stdout
  }
  expect(await getTrusting('root.pem')).toMatch(/without the intermediate certificate.*NODE_EXTRA_CA_CERTS/)
  expect(await getTrusting('both.pem')).toBe('ok\n')
})
