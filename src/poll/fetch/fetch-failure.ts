import { messageOf } from '../../errors.js'
import { FeedError } from '../../feed/error.js'
import { HttpError } from '../../http/error.js'
import { FileError } from '../../http/local.js'
import { StatusError } from '../../http/status.js'

export interface FetchFailure {
  /** A short fixed name, such as `timeout`, `http-404` or `challenge`. */
  cause: string
  message: string
  retryAfter: number | null
}

/** The feed kills the process that reads it, and is left alone for `retryAfter`. */
export class SetAside extends Error {
  constructor(
    message: string,
    readonly retryAfter: number,
  ) {
    super(message)
  }
}

const REMEDIES: Record<string, string> = {
  'too-large': ' Raise fetch.max_size to read it.',
  timeout: ' If the site is just slow, raise fetch.timeout.',
  challenge: ' A cookie from your browser in headers, or another user_agent or proxy, may get through.',
}

export function failureOf(error: unknown): FetchFailure {
  const cause = causeOf(error)
  const message = cause === 'internal' ? `The feed could not be read: ${messageOf(error)}` : messageOf(error)
  const retryAfter = error instanceof StatusError || error instanceof SetAside ? error.retryAfter : null
  return { cause, message: message + (REMEDIES[cause] ?? ''), retryAfter }
}

export function causeOf(error: unknown): string {
  if (error instanceof StatusError) return `http-${error.status}`
  if (error instanceof HttpError) return error.code
  if (error instanceof SetAside) return 'set-aside'
  if (error instanceof FeedError) return error.kind
  return error instanceof FileError ? 'file' : 'internal'
}

/** No further request should follow: the fetch was aborted, the site asks us to wait, or the feed is set aside. */
export function stopsFetch(error: unknown): boolean {
  if (error instanceof StatusError) return error.status === 429 || error.retryAfter !== null
  return /^(aborted|resting|set-aside)$/.test(causeOf(error))
}

export function isGone(error: unknown): boolean {
  return /^http-(404|410)$/.test(causeOf(error))
}

/** Whether the failure may go away by itself, so that it does not show the address to be wrong. */
export function isTemporary(error: unknown): boolean {
  return /^(http-5\d\d|timeout|reset|refused|unreachable|proxy|cut-off)$/.test(causeOf(error))
}
