// The web as the service's `HttpClient` sees it: feeds, and the pages of their stories.
const LATENCY = 150
const withoutQuery = (link) => link.split('?')[0]

export class Web {
  /** Requests for pages: `{ at, url, status }`. */
  pageRequests = []
  #feeds = new Map()

  constructor(stories, time) {
    Object.assign(this, { stories, time })
  }

  add(url, server) {
    this.#feeds.set(url, server)
  }

  async request(url, { headers, publicHeaders }) {
    const server = this.#feeds.get(url)
    const answer = server ? server.answer(Date.now(), { ...publicHeaders, ...headers }) : this.#page(url)
    await this.time.sleep(LATENCY)
    return { ...answer, url, permanentUrl: null, permanentTrusted: false, mayLeadToPrivate: async () => false }
  }

  #page(url) {
    const status = this.#statusOf(url)
    this.pageRequests.push({ at: Date.now(), url, status })
    return { status, headers: { 'content-type': 'text/html' }, body: Buffer.from('<!doctype html><title>Page</title>') }
  }

  /** Every address that a story ever had still leads to it. */
  #statusOf(url) {
    if (Number(/expires=(\d+)/.exec(url)?.[1]) * 1000 < Date.now()) return 403
    const page = withoutQuery(url)
    for (const { traits, fetches } of this.#feeds.values()) {
      const isOwn = ({ link }) => link && withoutQuery(link) === page
      const entry = fetches.findLast(({ entries }) => entries.some(isOwn))?.entries.find(isOwn)
      if (entry) return (traits.link !== 'fixed' && this.stories[entry.story]?.pageStatus) || 200
    }
    return 404
  }
}
