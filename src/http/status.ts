import { STATUS_CODES } from 'node:http'
import { UserError } from '../errors.js'
import type { HttpResponse } from './client.js'
import { retryAfter } from './freshness.js'

const CHECK_ADDRESS = 'Check the address: the feed may have moved.'
const REMEDIES: Record<number, string> = {
  304: 'It was not asked whether anything had changed, so this shows nothing.',
  401: 'Put a valid user name and password in the address (https://user:password@host/), or a key in headers.',
  403: 'The site may keep robots out, or want a login: try user_agent, a cookie in headers, or proxy.',
  404: CHECK_ADDRESS,
  406: 'The site may keep robots out: try user_agent, or an Accept in headers.',
  410: CHECK_ADDRESS,
  429: 'If this lasts, raise poll_every.',
  451: 'It may be open from another country: try proxy.',
}

/** The server answered, but not with the document. */
export class StatusError extends UserError {
  readonly status: number
  readonly host: string
  readonly retryAfter: number | null

  /** `asked` is the address before any redirect. */
  constructor(response: Pick<HttpResponse, 'status' | 'headers' | 'url'>, asked: string) {
    const { status, headers } = response
    const { host, origin } = new URL(response.url)
    const name = STATUS_CODES[status] ? ` (${STATUS_CODES[status]})` : ''
    const remedy =
      status === 401 && origin !== URL.parse(asked)?.origin
        ? `Passwords and headers do not follow a redirect, so give the feed’s address at ${origin}.`
        : REMEDIES[status]
    super(`${host} answered HTTP ${status}${name}.${remedy ? ` ${remedy}` : ''}`)
    this.status = status
    this.host = host
    this.retryAfter = retryAfter(headers)
  }
}
