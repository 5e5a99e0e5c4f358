import { setTimeout as sleep, setImmediate as yieldToEventLoop } from 'node:timers/promises'
import { gzipSync } from 'node:zlib'
import fc from 'fast-check'
import { expect, test } from 'vitest'
import { ByteBudget, SMALL_BODY } from '../../src/http/byte-budget.js'
import { testClient, testSite } from '../support/http.js'
import { until } from '../support/until.js'

const ordinary = () => false

function fullBudget() {
  const budget = new ByteBudget(100)
  const large = budget.open(ordinary)
  large.resize(SMALL_BODY + 1000)
  return { budget, large }
}

test('while the budget is full, small bodies and one urgent body go on', async () => {
  const { budget } = fullBudget()
  let isUrgent = false
  expect(budget.open(ordinary).resize(SMALL_BODY)).toBeUndefined()
  const [first, second] = [budget.open(ordinary), budget.open(() => isUrgent)]
  const waits = [first, second].map((share, index) => share.resize(SMALL_BODY + 1).then(() => index))
  isUrgent = true
  budget.review()
  expect(await Promise.race(waits)).toBe(1)
  expect(budget.open(() => true).resize(SMALL_BODY + 1)).toBeInstanceOf(Promise)
})

test('any bodies growing in any order all finish, within the budget and two overdrafts', async () => {
  const body = fc.record({ steps: fc.array(fc.integer({ min: 1, max: 60 }), { maxLength: 5 }), urgent: fc.boolean() })
  const property = fc.asyncProperty(fc.array(body, { maxLength: 30, size: 'max' }), async (bodies) => {
    const budget = new ByteBudget(100)
    const download = async ({ steps, urgent }) => {
      const share = budget.open(() => urgent)
      let size = SMALL_BODY
      for (const step of steps) {
        size += step
        await share.resize(size)
        expect(budget.used).toBeLessThanOrEqual(100 + 2 * 300)
        await yieldToEventLoop()
      }
      share.release()
    }
    await Promise.all(bodies.map(download))
    expect(budget.used).toBe(0)
  })
  await fc.assert(property, { seed: 13, numRuns: 100 })
})

const LARGE = Buffer.alloc(5 * SMALL_BODY, 'x')

test.each([
  ['download', LARGE, {}],
  ['decompression', gzipSync(LARGE), { 'content-encoding': 'gzip' }],
])('a %s waits for room, and the wait is not held against the server', async (_, body, headers) => {
  const { budget, large } = fullBudget()
  const url = (await testSite()).serve('/', body, { headers, etag: false })
  const http = testClient({ max_size: 10 * SMALL_BODY })
  await http.request(url, { trusted: true })
  const room = budget.open(ordinary)
  const response = http.request(url, { trusted: true, room, timeout: 1000 })
  await until(() => room.waited)
  await sleep(1100)
  expect(budget.used).toBe(1000)
  large.release()
  expect((await response).body.equals(LARGE)).toBe(true)
  expect(budget.used).toBe(LARGE.length - SMALL_BODY)
})

test('a request that is cancelled while it waits leaves nothing behind', async () => {
  const { budget, large } = fullBudget()
  const [room, abort] = [budget.open(ordinary), new AbortController()]
  const url = (await testSite()).serve('/', LARGE)
  const response = testClient({ max_size: LARGE.length }).request(url, { trusted: true, room, signal: abort.signal })
  await until(() => room.waited)
  abort.abort()
  await expect(response).rejects.toMatchObject({ code: 'aborted' })
  room.release()
  large.release()
  expect(budget.used).toBe(0)
})
