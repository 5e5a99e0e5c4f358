import { afterAll, expect, test } from 'vitest'
import { WorkerQueue } from '../../../src/feed/read/worker-queue.js'

const queue = new WorkerQueue()
afterAll(() => queue.close())

const scrape = (page, item, timeout) =>
  queue.run('read', Buffer.from(page), { options: { scrape: { item } }, known: new Set() }, timeout)

test('a read that would not end is stopped, and the one behind it gets its whole time', async () => {
  const endless = scrape('<p>a</p>'.repeat(20_000), 'a ~ p ~ p ~ p ~ p', 500)
  const next = scrape('<title>News</title><p>a</p>', 'p', 30_000)
  await expect(endless).rejects.toMatchObject({ kind: 'limit', message: expect.stringContaining('takes longer') })
  expect((await next).feed.title).toBe('News')
})
