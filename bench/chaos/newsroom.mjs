// The simulation's sources on loopback and in real time, with outages. Each title ends in its story's number.
import { rss } from '../../test/support/site.js'
import { seeded } from '../random.mjs'
import { KINDS } from '../stories/kinds.mjs'
import { FeedServer } from '../stories/sources/server.mjs'
import { Source } from '../stories/sources/source.mjs'
import { Writer } from '../stories/sources/writer.mjs'
import { HOUR, SECOND } from '../stories/time.mjs'

export const FEED_KINDS = `dated undated oldest-first pinned refilled top-list forum old-copies stamps-back notices
  odd-dates two-guids corrected-slug reissued new-addresses signed reused-guid fixed-link`.split(/\s+/)
/** Long enough that no kill or outage lets a story scroll off a chronological feed during its hold. */
const WINDOW = 25
const BEYOND_WINDOW = 5

const OUTAGES = [
  (response) => response.writeHead(503).end('Unavailable'),
  (response) => response.destroy(),
  (response) => response.writeHead(200, { 'content-type': 'text/html' }).end('<html><title>One moment</title></html>'),
  (response) => response.end(rss([])),
  (response, document) => response.end(document.slice(0, document.indexOf('</item>'))),
]

/** A kind's traits on the scale of seconds. Dates, stamps and texts are given, so that a reader can always tell. */
function traitsOf(kind, random, root) {
  const [[traits]] = KINDS[kind](random).sites
  return {
    ...traits,
    root,
    site: `${kind}.example`,
    format: 'rss',
    text: 'own',
    titles: 'news',
    window: WINDOW,
    guidCycle: WINDOW,
    ...(!['undated', 'odd-dates'].includes(kind) && { dates: 'exact' }),
    ...(traits.lag && { lag: 4 * SECOND, stamps: ['document', 'header'] }),
  }
}

export class Newsroom {
  /** Each answer with a whole feed, a 304 included: `{ feed, at, shown, isOldCopy }`. `shown` maps numbers to titles. */
  fetches = []
  outages = 0
  #feeds
  #writer
  #random

  constructor(site, seed) {
    this.site = site
    this.#random = seeded(seed, 'habits')
    this.#writer = new Writer(seeded(seed, 'words'))
    /** `{ number, feed, titles, withdrawnAt, old, isRanked, isUnordered }`, where a story's number is its index. */
    this.stories = this.#writer.stories
    this.#feeds = FEED_KINDS.map((kind, feed) => {
      const random = seeded(seed, kind)
      const source = new Source(traitsOf(kind, random, `${site.url}/${kind}`), random)
      return { feed, source, server: new FeedServer(source, random), downUntil: 0 }
    })
    this.urls = this.#feeds.map((state) =>
      site.handle(`/${FEED_KINDS[state.feed]}.xml`, (request, response) => this.#serve(state, request, response)),
    )
    for (const { feed, source } of this.#feeds) {
      const count = source.isRanked ? WINDOW : WINDOW + BEYOND_WINDOW
      for (let age = count; age > 0; age--) this.publish(feed, Date.now() - age * HOUR).old = true
      for (let pin = 1; pin <= (source.traits.pins ?? 0); pin++) source.pin(count - pin, Date.now())
    }
  }

  publish(feed, at = Date.now()) {
    const { source } = this.#feeds[feed]
    const { isRanked, traits } = source
    const story = this.#writer.story(traits, at)
    const isUnordered = isRanked || traits.reissues
    Object.assign(story, { number: story.id, feed, headline: story.title, titles: [], isRanked, isUnordered })
    retitle(story)
    source.publish(story, at)
    return story
  }

  rename(story) {
    if (story.withdrawnAt) return
    const { source } = this.#feeds[story.feed]
    retitle(story)
    source.correct(story, Date.now(), { newSlug: source.traits.slugsFollowTitles })
  }

  withdraw(story) {
    story.withdrawnAt ??= Date.now()
    this.#feeds[story.feed].source.withdraw(story, Date.now())
  }

  /** Does once whatever makes this feed awkward. */
  followHabit(feed) {
    const { source, server } = this.#feeds[feed]
    const [random, now] = [this.#random, Date.now()]
    const recent = random.pick(source.shown.slice(0, 4))
    if (source.isRanked) source.reorder(now)
    if (source.traits.twins) source.toggleTwin(recent, now)
    if (source.traits.reissues) source.reissue(recent, now)
    if (source.traits.changesAddresses && random.chance(0.3)) source.changeAddresses(now)
    if (source.traits.notices && random.chance(0.3)) server.showNotice(now + random.between(2, 10) * SECOND)
  }

  breakDown(feed, duration, random) {
    this.outages++
    Object.assign(this.#feeds[feed], { downUntil: Date.now() + duration, outage: random.pick(OUTAGES) })
  }

  #serve(state, request, response) {
    const isDown = Date.now() < state.downUntil
    const { status, headers, body } = state.server.answer(Date.now(), isDown ? {} : request.headers)
    if (isDown) return state.outage(response, body.toString())
    const { at, copy, entries } = state.server.fetches.at(-1)
    if (copy !== 'notice') {
      const shown = new Map(entries.map(({ story, title }) => [story, /Story \d+, version \d+/.exec(title)[0]]))
      this.fetches.push({ feed: state.feed, at, shown, isOldCopy: copy === 'old' })
      for (const entry of entries) this.#servePage(entry, state.source.traits)
    }
    return response.writeHead(status, headers).end(body)
  }

  #servePage({ story, link }, traits) {
    if (!link) return
    this.site.handle(link.slice(this.site.url.length).split('?')[0], (_, response) => {
      const isGone = traits.link !== 'fixed' && this.stories[story].withdrawnAt
      response.writeHead(isGone ? 404 : 200).end()
    })
  }
}

function retitle(story) {
  story.titles.push(`Story ${story.number}, version ${story.titles.length + 1}`)
  story.title = `${story.headline} (${story.titles.at(-1)})`
}
