import { createSocket } from 'node:dgram'
import { once } from 'node:events'
import { expect, onTestFinished, test } from 'vitest'
import { DnsResolver } from '../../src/http/dns.js'
import { until } from '../support/until.js'

const FROM_SERVER = [{ address: '127.0.0.7', family: 4 }]
const FROM_SYSTEM = [{ address: '127.0.0.8', family: 4 }]
const NAME_ERROR = 3
const TYPE_A = 1

/** A name server that is silent about `dead…` and about IPv6 for `half…`, denies `unknown…`, and knows the rest. */
async function setUp({ timeout = 2000, system = async () => FROM_SYSTEM } = {}) {
  const asked = { server: [], system: [] }
  const server = createSocket('udp4').on('message', (query, from) => {
    const label = query.toString('latin1', 13, 13 + query[12])
    const questionEnd = query.indexOf(0, 12) + 5
    const wantsIPv4 = query.readUInt16BE(questionEnd - 4) === TYPE_A
    if (wantsIPv4) asked.server.push(label)
    if (label.startsWith('dead') || (label === 'half' && !wantsIPv4)) return
    const known = label !== 'unknown'
    const record = known && wantsIPv4 ? [0xc0, 12, 0, TYPE_A, 0, 1, 0, 0, 0, 60, 0, 4, 127, 0, 0, 7] : []
    const header = [query[0], query[1], 0x81, 0x80 | (known ? 0 : NAME_ERROR), 0, 1, 0, record.length && 1, 0, 0, 0, 0]
    server.send(Buffer.from([...header, ...query.subarray(12, questionEnd), ...record]), from.port, from.address)
  })
  await once(server.bind(0, '127.0.0.1'), 'listening')
  const names = new DnsResolver({
    servers: [`127.0.0.1:${server.address().port}`],
    timeout,
    system: (name) => {
      asked.system.push(name)
      return system()
    },
  })
  onTestFinished(() => {
    names.close()
    server.close()
  })
  return { names, asked }
}

const failures = (names, count) =>
  Array.from({ length: count }, (_, n) => names.resolve(`dead${n}.test`).catch(({ code }) => code))

test('names that hang delay no other, and closing ends them', async () => {
  const { names, asked } = await setUp({ timeout: 30_000 })
  const hanging = failures(names, 30)
  expect(await names.resolve('news.test')).toEqual(FROM_SERVER)
  names.close()
  expect(new Set(await Promise.all(hanging))).toEqual(new Set(['EAI_AGAIN']))
  expect(asked.system).toEqual([])
})

test('an answer is shared and remembered', async () => {
  const { names, asked } = await setUp()
  await Promise.all([names.resolve('news.test'), names.resolve('news.test')])
  await names.resolve('news.test')
  expect(asked.server).toEqual(['news'])
})

test('a server that is silent about IPv6 still gives the IPv4 address', async () => {
  expect(await (await setUp({ timeout: 60_000 })).names.resolve('half.test')).toEqual(FROM_SERVER)
})

test('local names, and those that the server denies, go to the system', async () => {
  const { names, asked } = await setUp()
  for (const name of ['rsshub', 'nas.local', 'unknown.test']) expect(await names.resolve(name)).toEqual(FROM_SYSTEM)
  expect(asked.server).toEqual(['unknown'])
})

test('the system is asked when the server has never answered, but not about a dead name', async () => {
  const { names } = await setUp({ timeout: 100 })
  expect(await names.resolve('dead.test')).toEqual(FROM_SYSTEM)
  await names.resolve('news.test')
  await expect(names.resolve('dead2.test')).rejects.toMatchObject({ code: 'EAI_AGAIN' })
})

test('names that hang in the system too take one of its threads', async () => {
  const { names, asked } = await setUp({ timeout: 100, system: () => new Promise(() => {}) })
  let refused = 0
  for (const failure of failures(names, 10)) failure.then(() => refused++)
  await until(() => refused === 6)
  expect(asked.system).toHaveLength(1)
})
