// The baselines: got alone, and got with rss-parser, 50 requests at a time, storing nothing.
import got from 'got'
import Parser from 'rss-parser'
import { answer } from './ipc.mjs'

const etags = new Map()

async function poll(url, parse) {
  const { statusCode, headers, body } = await got(url, { headers: { 'if-none-match': etags.get(url) } })
  etags.set(url, headers.etag)
  if (parse && statusCode === 200) await new Parser().parseString(body)
}

answer({
  /** Returns the CPU time per feed, in milliseconds. */
  async round({ urls, parse }) {
    const before = process.cpuUsage()
    const waiting = urls.values()
    const work = async () => {
      for (const url of waiting) await poll(url, parse)
    }
    await Promise.all(Array.from({ length: 50 }, work))
    const { user, system } = process.cpuUsage(before)
    return (user + system) / 1000 / urls.length
  },
})
