import { execFile } from 'node:child_process'
import { promisify } from 'node:util'
import { expect, test } from 'vitest'
import { testSite } from '../support/http.js'

const CLIENT = new URL('../../dist/http/client.js', import.meta.url).href

/** Prints by how many bytes one request grows the old generation, counting what is collected on the way. */
const MEASURE = `
  import { GCProfiler, getHeapSpaceStatistics } from 'node:v8'
  const { HttpClient } = await import(process.argv[1])
  const http = new HttpClient({ timeout: 20000, max_size: 1000, allow_private: false })
  const poll = async (times) => {
    for (let turn = 0; turn < times; turn++) await http.request(process.argv[2], { trusted: true })
  }
  const now = () => getHeapSpaceStatistics().find((space) => space.space_name === 'old_space').space_used_size
  const at = (moment) => moment.heapSpaceStatistics.find((space) => space.spaceName === 'old_space').spaceUsedSize
  await poll(500)
  const profiler = new GCProfiler()
  profiler.start()
  const before = now()
  await poll(1000)
  let growth = now() - before
  for (const { gcType, beforeGC, afterGC } of profiler.stop().statistics) {
    if (gcType !== 'Scavenge') growth += at(beforeGC) - at(afterGC)
  }
  http.close()
  console.log(growth / 1000)
`

test('a request leaves little garbage in the old generation of the heap', { timeout: 60_000 }, async () => {
  const url = (await testSite()).serve('/', 'Unchanged')
  const { stdout } = await promisify(execFile)(process.execPath, ['--input-type=module', '-e', MEASURE, CLIENT, url])
  // It is about 1 kB, and about 14 kB if got copies its default cache options.
  expect(Number.parseFloat(stdout)).toBeLessThan(7000)
})
