// The far side of the benchmark, in a process of its own: any number of feeds, on 250 loopback addresses.
import { once } from 'node:events'
import { createServer } from 'node:http'
import { answer } from './ipc.mjs'

const HOSTS = 250
const LATENCY = 20
const FILLER =
  'The council met on Monday &amp; agreed, after a long debate, to &lt;b&gt;mend the bridge&lt;/b&gt;. '.repeat(7)
const EPOCH = Date.now() - 86_400_000

const item = (feed, n) => `<item>
<title>Story ${n} of feed ${feed} is in the news today</title>
<link>https://news.example/${feed}/stories/${n}</link>
<guid isPermaLink="false">urn:feed:${feed}:${n}</guid>
<pubDate>${new Date(EPOCH + n * 1000).toUTCString()}</pubDate>
<category>City</category>
<description>&lt;p&gt;${FILLER}&lt;/p&gt;</description>
</item>`

function document(feed, version, length) {
  const items = Array.from({ length }, (_, place) => item(feed, version + length - place))
  const head = `<title>Feed ${feed}</title><link>https://news.example/${feed}</link><description>News</description>`
  return `<?xml version="1.0" encoding="UTF-8"?>\n<rss version="2.0"><channel>${head}\n${items.join('\n')}</channel></rss>`
}

/** `changeEvery`: a feed has a new item at every so-manieth fetch. `hangEvery`: every so-manieth feed never answers. */
let mode = {}
const feeds = new Map()
let served = 0
let firstAt = null
let gaps = []

function serve(request, response) {
  const [, kind, id] = request.url.split('/')
  if (!feeds.has(request.url)) feeds.set(request.url, { version: 0, fetches: Number(id) })
  const feed = feeds.get(request.url)
  if (kind === 'feed' && id % mode.hangEvery === 3) return
  const now = Date.now()
  firstAt ??= now
  if (mode.hangEvery && feed.at) gaps.push(now - feed.at)
  feed.at = now
  if (kind === 'busy' || kind === 'large' || ++feed.fetches % mode.changeEvery === 0) feed.version++
  const etag = `"${feed.version}"`
  setTimeout(() => {
    served++
    if (request.headers['if-none-match'] === etag) return response.writeHead(304, { etag }).end()
    const body = document(`${kind}-${id}`, feed.version, kind === 'large' ? 19_900 : 20)
    return response.writeHead(200, { etag, 'content-type': 'application/rss+xml; charset=utf-8' }).end(body)
  }, LATENCY)
}

let port = 0
for (let host = 1; host <= HOSTS; host++) {
  const server = createServer({ keepAliveTimeout: 30_000 }, serve).listen(port, `127.0.0.${host}`)
  await once(server, 'listening')
  port = server.address().port
}

answer({
  urls: ({ kind, count }) =>
    Array.from(
      { length: count },
      (_, id) => `http://127.0.0.${(Math.floor(id / 4) % HOSTS) + 1}:${port}/${kind}/${id}`,
    ),
  setMode(next) {
    mode = next
    firstAt = null
    gaps = []
  },
  seen: () => ({ served, firstAt }),
  gaps: () => gaps,
})
