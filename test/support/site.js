// A news site on loopback.
import { createHash } from 'node:crypto'
import { serveLoopback } from './loopback.js'

const escapeXml = (text) => String(text).replace(/[<>&"]/g, (character) => `&#${character.charCodeAt(0)};`)
const element = (name, value) => (value === undefined || value === null ? '' : `<${name}>${escapeXml(value)}</${name}>`)

/**
 * RSS 2.0 with the stories in the order given. A story is
 * `{ id, title, link, date, summary, author, categories, enclosure: { url, type, length }, xml }`, all optional;
 * `summary` is HTML, and `xml` goes into the item as it is.
 */
export function rss(stories, { title = 'The Daily Loopback', link = 'https://news.example/', xml = '' } = {}) {
  const item = ({ id, title, link, date, summary, author, categories = [], enclosure, xml = '' }) =>
    [
      '<item>',
      id === undefined || id === null ? '' : `<guid isPermaLink="false">${escapeXml(id)}</guid>`,
      element('title', title),
      element('link', link),
      element('pubDate', date ? new Date(date).toUTCString() : undefined),
      element('description', summary),
      element('dc:creator', author),
      ...categories.map((category) => element('category', category)),
      enclosure
        ? `<enclosure url="${escapeXml(enclosure.url)}" type="${enclosure.type}" length="${enclosure.length ?? 0}"/>`
        : '',
      xml,
      '</item>',
    ].join('')
  return [
    '<?xml version="1.0" encoding="UTF-8"?>',
    '<rss version="2.0" xmlns:dc="http://purl.org/dc/elements/1.1/" xmlns:media="http://search.yahoo.com/mrss/"><channel>',
    element('title', title) + element('link', link) + element('description', title) + xml,
    ...stories.map(item),
    '</channel></rss>',
  ].join('\n')
}

export function startSite() {
  return new Site().start()
}

class Site {
  /** Every request: `{ method, path, headers, at }`, and `status` once answered. `path` includes the query. */
  requests = []
  #handlers = new Map()
  #server

  async start() {
    this.#server = await serveLoopback((request, response) => {
      const logged = { method: request.method, path: request.url, headers: request.headers, at: Date.now() }
      this.requests.push(logged)
      response.on('finish', () => Object.assign(logged, { status: response.statusCode }))
      const handler = this.#handlers.get(request.url) ?? this.#handlers.get(request.url.split('?')[0])
      if (handler) handler(request, response)
      else response.writeHead(404).end('Not found')
    })
    this.url = this.#server.url
    return this
  }

  goOffline = () => this.#server.goOffline()
  goOnline = () => this.#server.goOnline()
  close = () => this.#server.goOffline()

  /** Answers `path` with a Node.js request handler, and returns its URL. */
  handle(path, handler) {
    this.#handlers.set(path, handler)
    return this.url + path
  }

  /** Serves a string or bytes at `path`, with an ETag unless `etag` is false, and returns its URL. */
  serve(path, body, options) {
    return this.handle(path, (request, response) => respond(request, response, body, options))
  }

  /** A feed at `path` that the test edits. `channel` is as for `rss`. */
  addFeed(path = '/feed.xml', channel = {}) {
    return new Feed(this, path, channel)
  }

  requestsFor(path) {
    return this.requests.filter((request) => request.path === path)
  }
}

class Feed {
  /** Newest first. A test may change the list, or a story in it, directly. */
  stories = []
  /** While set, the feed answers with this HTTP status, or through this request handler. */
  outage = undefined
  etag = true
  #site
  #path
  #published = 0

  constructor(site, path, channel) {
    this.#site = site
    this.#path = path
    this.url = site.handle(path, (request, response) => {
      if (typeof this.outage === 'function') this.outage(request, response)
      else if (this.outage) response.writeHead(this.outage).end('Unavailable')
      else respond(request, response, rss(this.stories, channel), { type: 'application/rss+xml', etag: this.etag })
    })
  }

  get requests() {
    return this.#site.requestsFor(this.#path)
  }

  /** Puts a story on top and returns it. Unless `fields` say otherwise it gets an id, a date and a page on the site. */
  publish(title, fields = {}) {
    const page = `${this.#path.replace(/\.\w+$/, '')}/story-${++this.#published}`
    const link = this.#site.serve(page, `<!doctype html><title>${escapeXml(title)}</title>`)
    const story = { id: page, title, link, date: new Date(), ...fields }
    this.stories.unshift(story)
    return story
  }

  /** Takes a story out of the feed. Its page goes too, unless `keepPage`. */
  withdraw(story, { keepPage = false } = {}) {
    this.stories = this.stories.filter((other) => other !== story)
    if (!keepPage && story.link?.startsWith(this.#site.url)) {
      this.#site.serve(story.link.slice(this.#site.url.length), 'Gone', { status: 404 })
    }
  }
}

function respond(request, response, body, { type = 'text/html', status = 200, etag = true, headers = {} } = {}) {
  const tag = etag && status === 200 ? `"${createHash('sha1').update(body).digest('hex')}"` : undefined
  if (tag) response.setHeader('etag', tag)
  if (tag && request.headers['if-none-match'] === tag) response.writeHead(304, headers).end()
  else response.writeHead(status, { 'content-type': type, ...headers }).end(body)
}
