// Bitly, Shlink, YOURLS, Kutt and is.gd on one loopback port. Each keeps to its own paths, key and error forms.
import { text } from 'node:stream/consumers'
import { serveLoopback } from './loopback.js'

export function startShorteners({ token = 'shortener-key' } = {}) {
  return new Shorteners(token).start()
}

const isLink = (value) => typeof value === 'string' && /^https?:\/\/\S+$/.test(value)

class Shorteners {
  /** Every request: `{ method, path, headers, fields }`. */
  requests = []
  /** Long link to short link. */
  links = new Map()
  /** How many more links may be created. */
  quota = Infinity
  /** While set, every call is answered with this HTTP status, or through this request handler. */
  outage = undefined

  constructor(token) {
    this.token = token
  }

  async start() {
    const server = await serveLoopback((request, response) =>
      this.#answer(request, response).catch(() => response.destroy()),
    )
    this.url = server.url
    this.close = server.goOffline
    return this
  }

  /** The `[shortener]` table that leads here. */
  settings(provider) {
    return { provider, base_url: this.url, ...(provider !== 'isgd' && { token: this.token }) }
  }

  async #answer(request, response) {
    const { method, headers } = request
    const { pathname: path, searchParams } = new URL(request.url, this.url)
    const raw = await text(request)
    const json = headers['content-type'] === 'application/json' ? JSON.parse(raw) : {}
    const posted = headers['content-type'] === 'application/x-www-form-urlencoded' ? new URLSearchParams(raw) : []
    const form = Object.fromEntries([...searchParams, ...posted])
    this.requests.push({ method, path, headers, fields: { ...form, ...json } })
    if (typeof this.outage === 'function') return this.outage(request, response)

    const [status, body] = this.outage
      ? [this.outage, 'Unavailable']
      : this.#route({ method, path, headers, json, form })
    const type = typeof body === 'string' ? 'text/html' : 'application/json'
    response.writeHead(status, { 'content-type': type }).end(typeof body === 'string' ? body : JSON.stringify(body))
  }

  #route(call) {
    if (call.path === '/v4/shorten' || call.path === '/v4/user') return this.#bitly(call)
    if (call.path === '/rest/v3/short-urls') return this.#shlink(call)
    if (call.path === '/yourls-api.php') return this.#yourls(call)
    if (call.path === '/api/v2/links') return this.#kutt(call)
    if (call.path === '/create.php') return this.#isgd(call)
    return [404, 'Not found']
  }

  /** The short link and whether it is new, or nothing when the quota is spent. */
  #store(long, { domain = 'short.example', reuse = true } = {}) {
    if (reuse && this.links.has(long)) return { short: this.links.get(long), isNew: false }
    if (this.quota <= 0) return {}
    this.quota--
    this.links.set(long, `https://${domain}/${this.requests.length}`)
    return { short: this.links.get(long), isNew: true }
  }

  #bitly({ path, headers, json }) {
    if (headers.authorization !== `Bearer ${this.token}`) return [403, { message: 'FORBIDDEN' }]
    if (path === '/v4/user') return [200, { login: 'editor', is_active: true }]
    if (!isLink(json.long_url)) return [400, { message: 'INVALID_ARG_LONG_URL' }]
    const { short, isNew } = this.#store(json.long_url, { domain: json.domain })
    return short ? [isNew ? 201 : 200, { link: short }] : [429, { message: 'MONTHLY_ENCODE_LIMIT_REACHED' }]
  }

  #shlink({ method, headers, json }) {
    const problem = (status, name, detail) => [status, { type: `https://shlink.io/api/error/${name}`, detail, status }]
    if (headers['x-api-key'] !== this.token) return problem(401, 'invalid-api-key', 'The API key is invalid.')
    if (method === 'GET') return [200, { shortUrls: { data: [] } }]
    if (!isLink(json.longUrl)) return problem(400, 'invalid-data', 'The data is not valid.')
    const { short } = this.#store(json.longUrl, { domain: json.domain, reuse: json.findIfExists === true })
    return short ? [200, { shortUrl: short }] : [429, 'Too many requests']
  }

  #yourls({ form }) {
    if (form.format !== 'json') return [200, '<result/>']
    if (form.signature !== this.token) return [403, { message: 'Please log in', errorCode: '403' }]
    if (form.action === 'db-stats') return [200, { 'db-stats': { total_links: this.links.size }, statusCode: '200' }]
    if (form.action !== 'shorturl' || !isLink(form.url)) {
      return [400, { status: 'fail', code: 'error:nourl', message: 'Missing or malformed URL' }]
    }
    const { short, isNew } = this.#store(form.url)
    if (!short) return [429, 'Too many URLs added too fast']
    if (isNew) return [200, { status: 'success', shorturl: short, statusCode: '200' }]
    return [400, { status: 'fail', code: 'error:url', message: 'Already stored', shorturl: short }]
  }

  #kutt({ method, headers, json }) {
    if (headers['x-api-key'] !== this.token) return [401, { error: 'Unauthorized.' }]
    if (method === 'GET') return [200, { total: 0, data: [] }]
    if (!isLink(json.target) || json.target.length > 2040) return [400, { error: 'URL is not valid.' }]
    const { short, isNew } = this.#store(json.target, { domain: json.domain, reuse: json.reuse === true })
    return short ? [isNew ? 201 : 200, { link: short }] : [400, { error: 'You have reached your daily limit.' }]
  }

  #isgd({ form }) {
    if (form.format !== 'json') return [200, '<html></html>']
    if (!isLink(form.url)) return [200, { errorcode: 1, errormessage: 'Please specify a URL to shorten.' }]
    const { short } = this.#store(form.url)
    return [200, short ? { shorturl: short } : { errorcode: 3, errormessage: 'Rate limit exceeded.' }]
  }
}
