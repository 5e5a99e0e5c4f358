import { createServer } from 'node:http'
import { setTimeout as sleep } from 'node:timers/promises'
import { expect, onTestFinished, test, vi } from 'vitest'
import { ReaderPool } from '../../src/feed/read/reader-pool.js'
import { checkSetup } from '../../src/service/check.js'
import { listen } from '../support/http.js'

test('check holds one large feed in memory at a time', async () => {
  const body = Buffer.alloc(10_000_000, ' ')
  const { port } = await listen(createServer((_, response) => response.end(body)))
  let [held, mostHeld] = [0, 0]
  const read = vi.spyOn(ReaderPool.prototype, 'read').mockImplementation(async () => {
    mostHeld = Math.max(mostHeld, ++held)
    await sleep(150)
    held--
    return { feed: { title: 'Large' }, entries: [], partial: false }
  })
  onTestFinished(() => read.mockRestore())
  const fetch = { concurrency: 8, per_host: 8, timeout: 30_000, max_size: 20_000_000 }
  const planned = [1, 2, 3, 4].map((n) => ({ url: `http://127.0.0.1:${port}/${n}`, trusted: true, options: {} }))
  const details = []
  await checkSetup({ database: ':memory:', telegram: {}, fetch }, planned, ({ detail }) => details.push(detail))
  expect(details.filter((detail) => detail.includes('"Large"'))).toHaveLength(4)
  expect(mostHeld).toBe(1)
})
