// Answers the requests for a source's feed, through its caches and its bridge, and records every answer.
import { hash } from 'node:crypto'
import { DAY } from '../time.mjs'
import { FORMATS } from './document.mjs'
import { entryOf } from './entry.mjs'

const NOTICES = [
  (code) => ({ title: `Bridge returned error 503! (${code})`, text: 'The upstream site did not answer in time.' }),
  () => ({ title: 'This feed is temporarily unavailable', text: 'We are doing maintenance. Please come back later.' }),
  () => ({ title: 'Your free plan has reached its limit' }),
  () => ({ title: 'Лента временно недоступна', text: 'Повторите запрос позже.' }),
]

export class FeedServer {
  /**
   * `{ at, copy, stamp, entries }` for each answer, a 304 included. `copy` is "current", "old" or "notice", and `stamp`
   * is the time that the answer gives for itself, if any.
   */
  fetches = []
  #notice = { until: 0 }
  #openedAt

  constructor(source, random) {
    Object.assign(this, { source, random, traits: source.traits })
  }

  /** `guid` is "fixed", "daily" or "each time". */
  showNotice(until, guid = this.random.pick(['fixed', 'daily', 'each time'])) {
    this.#notice = { until, guid, words: this.random.pick(NOTICES) }
  }

  /** Gives `{ status, headers, body }`. */
  answer(now, requestHeaders) {
    const { traits } = this
    this.#openedAt ??= now
    const current = this.source.states.at(-1)
    const state = this.#reachesCache() ? this.#stateAt(Math.max(now - traits.lag, this.#openedAt)) : current
    const isNotice = now < this.#notice.until
    const { entries, stamp, body, etag } = isNotice ? this.#noticePage(now, current) : this.#page(state, now)
    const copy = isNotice ? 'notice' : state === current ? 'current' : 'old'
    this.fetches.push({ at: now, copy, stamp: traits.stamps.length > 0 ? stamp : undefined, entries })

    const headers = { date: new Date(now).toUTCString(), 'content-type': FORMATS[traits.format].type }
    if (traits.etag) headers.etag = etag
    if (traits.stamps.includes('header')) headers['last-modified'] = new Date(stamp).toUTCString()
    const isUnchanged = traits.etag && requestHeaders['if-none-match'] === etag
    return isUnchanged ? { status: 304, headers, body: Buffer.alloc(0) } : { status: 200, headers, body }
  }

  #reachesCache() {
    const { lag, balance } = this.traits
    if (!lag) return false
    return balance === 'in turn' ? this.fetches.length % 2 === 1 : this.random.chance(balance)
  }

  #stateAt(time) {
    return this.source.states.findLast(({ at }) => at <= time)
  }

  #page(state, now) {
    const { traits } = this
    if (state.page && !traits.signed && traits.dates !== 'fetch') return state.page
    const request = { now, fetch: this.fetches.length }
    const entries = state.listings.map((listing) => entryOf(listing, traits, state.address, request))
    state.page = this.#written(entries, state.stamp, state)
    return state.page
  }

  #noticePage(now, state) {
    const { guid, words } = this.#notice
    const code = { fixed: 1, daily: Math.floor(now / DAY), 'each time': now }[guid]
    const date = new Date(now).toUTCString()
    const entry = { story: null, guid: `Bridge_${code}`, link: `${state.address.root}/`, date, ...words(code) }
    return this.#written([entry], now, state)
  }

  #written(entries, time, { address }) {
    const { format, stamps, site } = this.traits
    const stamp = time - (time % 1000)
    const built = stamps.includes('document') ? new Date(stamp) : undefined
    const body = Buffer.from(FORMATS[format].write(entries, { title: site, home: `${address.root}/`, built }))
    return { entries, stamp, body, etag: `"${hash('md5', body)}"` }
  }
}
