import { isIP } from 'node:net'
import { hostOf } from './address.js'
import { serverTime } from './freshness.js'
import { isSendable } from './header-value.js'

interface Cookie {
  name: string
  value: string
  setBy: URL
  /** The Domain attribute. Without one, the cookie is for its host alone. */
  domain: string | undefined
  path: string
  secure: boolean
}

const MOST_COOKIES = 50
const LONGEST_COOKIE = 4096

/** The cookies of one chain of redirects, scoped as in RFC 6265, and also by port. */
export class RedirectCookies {
  readonly #cookies = new Map<string, Cookie>()
  readonly #visited = new Set<string>()

  /** Takes the cookies that a redirect from `url` sets. */
  take(url: URL, headers: { 'set-cookie'?: string[]; date?: string }): void {
    this.#visited.add(url.hostname)
    for (const line of headers['set-cookie'] ?? []) {
      const [pair = '', ...rest] = line.split(';')
      const [name, value] = splitPair(pair)
      if (!name || !pair.includes('=') || pair.length > LONGEST_COOKIE || !isSendable(pair)) continue
      const attributes = new Map(rest.map(splitPair).map(([key, text]) => [key.toLowerCase(), text]))
      const domain = attributes.get('domain')?.replace(/^\./, '').toLowerCase() || undefined
      if (domain && !isWithin(url, domain)) continue
      const written = attributes.get('path')
      const path = written?.startsWith('/') ? written : url.pathname.slice(0, url.pathname.lastIndexOf('/')) || '/'
      const key = [name, domain ?? url.hostname, url.port, path].join(';')
      this.#cookies.delete(key)
      if (hasExpired(attributes, serverTime(headers) ?? Date.now()) || this.#cookies.size >= MOST_COOKIES) continue
      this.#cookies.set(key, { name, value, setBy: url, domain, path, secure: attributes.has('secure') })
    }
  }

  /** `headers` with the cookies for `url`. One that the site has set replaces the user's of the same name. */
  addTo(headers: Record<string, string>, url: URL): Record<string, string> {
    const fitting = [...this.#cookies.values()].filter((cookie) => this.#fits(cookie, url))
    if (fitting.length === 0) return headers
    const names = new Set(fitting.map(({ name }) => name))
    const given = (headers.cookie?.split(/;\s*/) ?? []).filter((pair) => pair && !names.has(splitPair(pair)[0]))
    const set = fitting.sort((a, b) => b.path.length - a.path.length).map(({ name, value }) => `${name}=${value}`)
    return { ...headers, cookie: [...given, ...set].join('; ') }
  }

  #fits({ setBy, domain, path, secure }: Cookie, url: URL): boolean {
    const isOnPath = url.pathname === path || url.pathname.startsWith(path.endsWith('/') ? path : `${path}/`)
    if (!isOnPath || url.port !== setBy.port || (secure && url.protocol !== 'https:')) return false
    if (url.hostname === setBy.hostname) return true
    if (!domain?.includes('.') || !isWithin(url, domain)) return false
    // A domain such as co.uk or github.io is many sites. With no list of those, a cookie goes on to a new host only
    // if the chain shows its domain to be a site.
    const isSite = [domain, `www.${domain}`].some((host) => host === url.hostname || this.#visited.has(host))
    return isSite || this.#visited.has(url.hostname)
  }
}

function splitPair(text: string): [string, string] {
  const [name = '', ...value] = text.split('=')
  return [name.trim(), value.join('=').trim()]
}

function isWithin(url: URL, domain: string): boolean {
  return url.hostname === domain || (isIP(hostOf(url)) === 0 && url.hostname.endsWith(`.${domain}`))
}

function hasExpired(attributes: Map<string, string>, now: number): boolean {
  const maxAge = attributes.get('max-age') ?? ''
  return /^-?\d+$/.test(maxAge) ? Number(maxAge) <= 0 : Date.parse(attributes.get('expires') ?? '') <= now
}
