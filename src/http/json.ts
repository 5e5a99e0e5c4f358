/** A JSON object from a server. Its fields must be checked before use. */
export type JsonObject = Record<string, unknown>

/** The object in a response body, or an empty one if it holds anything else. */
export function jsonObject(body: Buffer): JsonObject {
  try {
    return asObject(JSON.parse(body.toString().trim()))
  } catch {
    return {}
  }
}

export function asObject(value: unknown): JsonObject {
  return typeof value === 'object' && value !== null ? (value as JsonObject) : {}
}

/** The value if it is one http:// or https:// address and nothing more, so that it is safe to post as a link. */
export function asLink(value: unknown): string | undefined {
  const isLink = typeof value === 'string' && /^https?:\/\/[^\s\p{C}<>"]{1,2000}$/iu.test(value) && URL.canParse(value)
  return isLink ? value : undefined
}

/** A server's message on one short line, with the secret hidden in case the server echoed it. */
export function quoted(words: unknown, secret?: string): string {
  if (typeof words !== 'string') return ''
  const hidden = secret ? words.replaceAll(secret, '***').replaceAll(encodeURIComponent(secret), '***') : words
  const line = hidden.replace(/[\s\p{C}]+/gu, ' ').trim()
  return line.slice(0, 200).toWellFormed().replace(/\.$/, '')
}
