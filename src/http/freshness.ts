import type { IncomingHttpHeaders } from 'node:http'

/** The server's clock, in milliseconds since 1970. */
export function serverTime(headers: IncomingHttpHeaders): number | null {
  return httpDate(headers.date)
}

/** Last-Modified, in milliseconds since 1970. */
export function modifiedAt(headers: IncomingHttpHeaders): number | null {
  return httpDate(headers['last-modified'])
}

/** How many milliseconds the server asks us to stay away. A date is read against the server's own clock. */
export function retryAfter(headers: IncomingHttpHeaders, now = Date.now()): number | null {
  const value = headers['retry-after']?.trim()
  if (value && /^\d{1,10}(\.\d+)?$/.test(value)) return Math.round(Number(value) * 1000)
  const date = httpDate(value)
  return date === null ? null : Math.max(0, date - (serverTime(headers) ?? now))
}

/** For how many more milliseconds Cache-Control calls the answer fresh. */
export function maxAge(headers: IncomingHttpHeaders): number | null {
  const control = headers['cache-control']
  if (!control || /no-cache(?!=)|no-store/i.test(control)) return null
  const seconds = /(?:^|[\s,;])max-age="?(\d{1,10})/i.exec(control)?.[1]
  const age = Math.max(0, Number(headers.age) || 0)
  return seconds === undefined ? null : Math.max(0, Number(seconds) - age) * 1000
}

/** Last-Modified, unless the document could change again within that same second unnoticed (RFC 9110, 8.8.2.2). */
export function settledLastModified(headers: IncomingHttpHeaders): string | null {
  const modified = modifiedAt(headers)
  return modified !== null && modified < (serverTime(headers) ?? Infinity) ? (headers['last-modified'] ?? null) : null
}

/** `Date.parse` alone would find a date in "-1". HTTP dates are in GMT even where they do not say so. */
function httpDate(text: string | undefined): number | null {
  if (!text || !/\d\d:\d\d:\d\d/.test(text)) return null
  const time = Date.parse(/:\d\d \d{4}$/.test(text) ? `${text} GMT` : text)
  return Number.isNaN(time) ? null : time
}
