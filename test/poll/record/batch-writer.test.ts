import { setTimeout as sleep } from 'node:timers/promises'
import { expect, test } from 'vitest'
import { BatchWriter } from '../../../src/poll/record/batch-writer.js'
import { Store } from '../../../src/store/store.js'

test('a drained writer has settled its queue, and does not touch the database once that is closed', async () => {
  const store = new Store(':memory:')
  const writer = new BatchWriter(store)
  const written = writer.write(() => store.feeds.ensure('https://news.example/rss'))
  writer.drain()
  store.close()
  await sleep(20)
  expect(await written).toBe(1)
})
