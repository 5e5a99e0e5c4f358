import { decode } from '../../feed/charset.js'
import { blockPageIn } from '../../feed/diagnose.js'
import { askUntilAccepted, BROWSER_ACCEPT, BROWSER_AGENT, type BrowserHeaders } from '../../http/browser-agent.js'
import type { BodyRoom } from '../../http/byte-budget.js'
import type { HttpClient, HttpResponse } from '../../http/client.js'
import { retryAfter } from '../../http/freshness.js'
import { StatusError } from '../../http/status.js'
import type { HostAccess } from './host-turns.js'

/** The feed's address as it was typed, and how to ask for it. */
export interface SiteRequest {
  url: string
  trusted: boolean
  headers?: Record<string, string>
  userAgent?: string
  proxy?: string
  signal?: AbortSignal
  room?: BodyRoom
  hosts?: HostAccess
}

/** An address, and whether it may be a private one. */
export interface Address {
  url: string
  trusted: boolean
}

export interface Validators {
  etag: string | null
  lastModified: string | null
}

export const FEED_TYPES =
  'application/rss+xml, application/atom+xml, application/feed+json, application/xml;q=0.9, text/xml;q=0.9, */*;q=0.8'
export const PAGE_TYPES = 'text/html, application/xhtml+xml, */*;q=0.8'

const REST_STATUSES = new Set([429, 503])
const CHALLENGE_STATUSES = new Set([202, 403, 405, 503])
const LARGEST_CHALLENGE = 128 * 1024

/** The requests of one fetch: to the typed address, and wherever it leads. */
export class SiteClient {
  constructor(
    private readonly http: HttpClient,
    private readonly request: SiteRequest,
    private readonly accept: string,
    /** Which of a browser's headers the site was last seen to want. */
    public browser: BrowserHeaders,
  ) {}

  /** Resolves with a 200, or with a 304 if validators were given. */
  async get(address: Address, validators?: Validators): Promise<HttpResponse> {
    // Not no-cache: some servers take that to forbid a 304.
    const publicHeaders: Record<string, string> = { accept: this.accept, 'cache-control': 'max-age=0' }
    if (validators?.etag) publicHeaders['if-none-match'] = validators.etag
    if (validators?.lastModified) publicHeaders['if-modified-since'] = validators.lastModified

    const { response, worked } = await askUntilAccepted((browser) => this.#ask(address, publicHeaders, browser), {
      agentIsChosen: Boolean(this.#chosenAgent()),
      first: this.browser,
    })
    this.browser = worked
    if (response.status === 200) return response
    if (response.status === 304 && (validators?.etag || validators?.lastModified)) return response
    const rest = REST_STATUSES.has(response.status) ? retryAfter(response.headers) : null
    if (rest !== null) this.request.hosts?.refused(new URL(response.url).host, rest)
    throw challengeIn(response) ?? new StatusError(response, address.url)
  }

  #ask(address: Address, publicHeaders: Record<string, string>, browser: BrowserHeaders): Promise<HttpResponse> {
    const { url: typed, headers, proxy, signal, room, hosts } = this.request
    const isOwnOrigin = address.url === typed || sameOrigin(address.url, typed)
    return this.http.request(withCredentialsOf(typed, address.url), {
      trusted: address.trusted,
      headers: isOwnOrigin ? headers : undefined,
      publicHeaders: browser.accept ? { ...publicHeaders, accept: BROWSER_ACCEPT } : publicHeaders,
      userAgent: this.#chosenAgent() ?? (browser.agent ? BROWSER_AGENT : undefined),
      proxy,
      signal,
      room,
      beforeRequest: hosts?.enter,
    })
  }

  #chosenAgent(): string | undefined {
    const { userAgent, headers = {} } = this.request
    const inHeaders = Object.entries(headers).find(([name]) => name.toLowerCase() === 'user-agent')?.[1]
    return inHeaders ?? userAgent ?? this.http.settings.user_agent
  }
}

/** `address` with the user name and password of `typed`, if the two share an origin. */
export function withCredentialsOf(typed: string, address: string): string {
  if (address === typed || !typed.includes('@') || !sameOrigin(address, typed)) return address
  const { username, password } = new URL(typed)
  return Object.assign(new URL(address), { username, password }).href
}

function sameOrigin(one: string, other: string): boolean {
  return URL.parse(one)?.origin === URL.parse(other)?.origin
}

function challengeIn({ status, headers, body }: HttpResponse): Error | undefined {
  if (!CHALLENGE_STATUSES.has(status) || headers['retry-after'] || body.length > LARGEST_CHALLENGE) return undefined
  const blockPage = blockPageIn(decode(body, headers['content-type']))
  return blockPage?.kind === 'challenge' ? blockPage : undefined
}
