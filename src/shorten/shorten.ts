import { messageOf, UserError } from '../errors.js'
import type { HttpClient, HttpResponse } from '../http/client.js'
import { retryAfter } from '../http/freshness.js'
import { asLink, jsonObject, quoted } from '../http/json.js'
import { bitly } from './bitly.js'
import { isgd } from './isgd.js'
import { kutt } from './kutt.js'
import { type ApiRequest, type ApiResponse, DAY, MINUTE, type Provider, type ShortenerSettings } from './provider.js'
import { shlink } from './shlink.js'
import { yourls } from './yourls.js'

export type { ShortenerSettings } from './provider.js'

type ShortenFailure = { kind: 'quota'; message: string; pauseFor: number } | { kind: 'failed'; message: string }
export type ShortenOutcome = { kind: 'shortened'; link: string } | ShortenFailure

type ResponseWithHeaders = ApiResponse & Pick<HttpResponse, 'headers'>

const PROVIDERS: Record<ShortenerSettings['provider'], Provider> = { bitly, shlink, yourls, kutt, isgd }
/** Short, because a post waits for its link and can use the long link instead. */
const TIMEOUT = 5000
const LARGEST_ANSWER = 1024 * 1024
const USUAL_PAUSE = 5 * MINUTE

/** Never rejects. */
export async function shortenLink(
  http: HttpClient,
  settings: ShortenerSettings,
  link: string,
  signal?: AbortSignal,
): Promise<ShortenOutcome> {
  const provider = PROVIDERS[settings.provider]
  if (link.length > (provider.longestLink ?? Infinity)) {
    return { kind: 'failed', message: `${provider.name} takes links of at most ${provider.longestLink} characters.` }
  }
  try {
    const reply = await ask(http, settings, provider.shorten(link, settings), signal)
    const short = asLink(provider.read(reply).link)
    return short ? { kind: 'shortened', link: short } : refusal(settings, reply)
  } catch (error) {
    return { kind: 'failed', message: couldNotAsk(provider, error) }
  }
}

/** What is wrong with the shortener and how to mend it, or null. Creates no link. */
export async function checkShortener(http: HttpClient, settings: ShortenerSettings): Promise<string | null> {
  const provider = PROVIDERS[settings.provider]
  try {
    const reply = await ask(http, settings, provider.probe(settings))
    return provider.passesProbe(reply) ? null : refusal(settings, reply).message
  } catch (error) {
    return couldNotAsk(provider, error)
  }
}

async function ask(
  http: HttpClient,
  settings: ShortenerSettings,
  call: ApiRequest,
  signal?: AbortSignal,
): Promise<ResponseWithHeaders> {
  const base = settings.base_url ?? PROVIDERS[settings.provider].defaultBaseUrl
  if (!base) throw new UserError('Set shortener.base_url to the address of your server.')
  const body = call.form ? new URLSearchParams(call.form).toString() : JSON.stringify(call.json)
  const type = call.form ? 'application/x-www-form-urlencoded' : 'application/json'
  const response = await http.request(base.replace(/\/+$/, '') + call.path, {
    trusted: true,
    method: body ? 'POST' : 'GET',
    headers: { accept: 'application/json', ...(body && { 'content-type': type }), ...call.headers },
    body,
    timeout: Math.min(TIMEOUT, http.settings.timeout),
    maxSize: LARGEST_ANSWER,
    signal,
  })
  // The key is not sent across a redirect to another origin, so that server's response would look like a bad key.
  const landed = URL.parse((response.status < 400 && response.headers.location) || '', response.url)?.origin
  if (landed && landed !== new URL(base).origin) {
    throw new UserError(`It redirects to ${landed}. If that is its address, set shortener.base_url to it.`)
  }
  return { status: response.status, headers: response.headers, body: jsonObject(response.body) }
}

function refusal(settings: ShortenerSettings, reply: ResponseWithHeaders): ShortenFailure {
  const provider = PROVIDERS[settings.provider]
  const { name, tokenFrom } = provider
  const { status } = reply
  const { error, pauseFor } = provider.read(reply)
  const words = quoted(error, settings.token)
  const detail = words ? `HTTP ${status}: ${words}` : `HTTP ${status}`
  if (pauseFor !== undefined || status === 429) {
    const pause = Math.min(retryAfter(reply.headers) || (pauseFor ?? USUAL_PAUSE), DAY)
    return { kind: 'quota', message: `${name}’s limit is reached (${detail}).`, pauseFor: pause }
  }
  const failed = (message: string): ShortenFailure => ({ kind: 'failed', message })
  if ((status === 401 || status === 403) && tokenFrom) {
    const domain = settings.domain ? ', and check that it may use shortener.domain' : ''
    return failed(`${name} refused the key (${detail}). Set shortener.token to ${tokenFrom}${domain}.`)
  }
  if (status >= 500) return failed(`${name} has a fault of its own (${detail}).`)
  if (words && status !== 404) return failed(`${name} refused the request (${detail}).`)
  return failed(`The answer is not ${name}’s (${detail}). Check shortener.base_url: it goes without the API path.`)
}

function couldNotAsk({ name }: Provider, error: unknown): string {
  return `${name} could not be asked. ${messageOf(error)}`
}
