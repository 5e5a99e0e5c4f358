// The sources: feeds whose stories come, change and go, and that record every document they serve.
import { rss } from '../../test/support/site.js'

const OLD_STORIES = 3
const DAY = 86_400_000

const OUTAGES = [
  (response) => response.writeHead(503).end('Unavailable'),
  (response) => response.destroy(),
  (response) => response.writeHead(200, { 'content-type': 'text/html' }).end('<html><title>One moment</title></html>'),
  (response) => response.end(rss([])),
  (response, document) => response.end(document.slice(0, document.indexOf('</item>'))),
]

export class Newsroom {
  /** `{ number, feed, titles, withdrawn }`, where a story's number is its index. */
  stories = []
  /** Each answer with a whole document, a 304 included: `{ feed, at, shown }`. `shown` maps numbers to titles. */
  fetches = []
  outages = 0
  #feeds

  constructor(site, feedCount) {
    this.site = site
    this.#feeds = Array.from({ length: feedCount }, (_, feed) => ({ feed, version: 0, entries: [], downUntil: 0 }))
    this.urls = this.#feeds.map((state) =>
      site.handle(`/feed-${state.feed}.xml`, (request, response) => this.#serve(state, request, response)),
    )
    for (const { feed } of this.#feeds) {
      for (let age = OLD_STORIES; age > 0; age--) this.publish(feed, new Date(Date.now() - age * DAY)).old = true
    }
  }

  publish(feed, date = new Date()) {
    const number = this.stories.length
    const story = { number, feed, date, titles: [`Story ${number}, version 1`], withdrawn: false }
    this.stories.push(story)
    this.#feeds[feed].entries.unshift(story)
    this.#changed(story)
    return story
  }

  rename(story) {
    if (story.withdrawn) return
    story.titles.push(`Story ${story.number}, version ${story.titles.length + 1}`)
    this.#changed(story)
  }

  withdraw(story) {
    story.withdrawn = true
    this.#changed(story)
  }

  breakDown(feed, duration, random) {
    this.outages++
    Object.assign(this.#feeds[feed], { downUntil: Date.now() + duration, outage: random.pick(OUTAGES) })
  }

  #changed({ feed }) {
    this.#feeds[feed].version++
    this.#feeds[feed].edition = undefined
  }

  #edition({ entries }) {
    const standing = entries.filter(({ withdrawn }) => !withdrawn)
    const items = standing.map(({ number, titles, date }) => {
      return { id: `story-${number}`, title: titles.at(-1), link: `${this.site.url}/story/${number}`, date }
    })
    return { document: rss(items), shown: new Map(standing.map(({ number, titles }) => [number, titles.at(-1)])) }
  }

  #serve(state, request, response) {
    state.edition ??= this.#edition(state)
    const { document, shown } = state.edition
    if (Date.now() < state.downUntil) return state.outage(response, document)
    this.fetches.push({ feed: state.feed, at: Date.now(), shown })
    const etag = `"${state.version}"`
    if (request.headers['if-none-match'] === etag) return response.writeHead(304, { etag }).end()
    return response.writeHead(200, { etag, 'content-type': 'application/rss+xml' }).end(document)
  }
}
