import { FeedError } from '../error.js'
import { checkDepth, checkJsonValues, MAX_BODY } from '../limits.js'

export type JsonObject = Record<string, unknown>

export function asObject(value: unknown): JsonObject {
  return typeof value === 'object' && value !== null && !Array.isArray(value) ? (value as JsonObject) : {}
}

export function asList(value: unknown): unknown[] {
  if (Array.isArray(value)) return value
  return value === undefined || value === null ? [] : [value]
}

export function asText(value: unknown): string | undefined {
  return typeof value === 'string' || typeof value === 'number' ? String(value) : undefined
}

/**
 * Parses JSON, forgiving raw line breaks in strings, trailing commas and junk after the end. Of a document that is cut
 * off, it keeps what precedes the last complete member of a top-level list.
 */
export function parseJson(text: string): { value: unknown; partial: boolean } {
  const { end, lastMember } = measure(text)
  const partial = end === undefined
  if (partial && lastMember === undefined) {
    throw new FeedError('cut-off', 'The document is cut off before its first complete item.')
  }
  const json = partial ? `${text.slice(0, lastMember)}]}` : text.slice(0, end)
  // A numeric id of 16 digits or more would be rounded, and could then equal another id. `mended` puts it in quotes.
  for (const mend of /"id":\s?\d{16}/.test(json) ? [mended] : [(same: string) => same, mended]) {
    try {
      return { value: JSON.parse(mend(json)), partial }
    } catch {
      // The mended text is tried next.
    }
  }
  throw new FeedError('not-a-feed', 'The document looks like JSON, but its syntax is broken.')
}

/** The position after the string that opens at `start`. */
function endOfString(text: string, start: number): number {
  for (let quote = text.indexOf('"', start + 1); quote >= 0; quote = text.indexOf('"', quote + 1)) {
    let slashes = 0
    while (text[quote - 1 - slashes] === '\\') slashes++
    if (slashes % 2 === 0) return quote + 1
  }
  return text.length
}

function measure(text: string): { end?: number; lastMember?: number | undefined } {
  const open: string[] = []
  let lastMember: number | undefined
  let values = 0
  for (let at = 0; at < text.length; at++) {
    const character = text[at]
    if (character === ',' || character === '{' || character === '[') checkJsonValues(++values)
    if (character === '"') at = endOfString(text, at) - 1
    else if (character === '{' || character === '[') checkDepth(open.push(character))
    else if (character === '}' || character === ']') {
      open.pop()
      if (open.length === 0) return { end: at + 1 }
      if (open.length === 2 && open[0] === '{' && open[1] === '[') lastMember = at + 1
    }
  }
  return { lastMember }
}

function mended(text: string): string {
  let result = ''
  for (let at = 0; at < text.length; ) {
    const quote = text.indexOf('"', at)
    const start = quote < 0 ? text.length : quote
    const end = endOfString(text, start)
    result += text
      .slice(at, start)
      .replace(/,(?=\s*[\]}])/g, '')
      .replace(/(?<=:\s?)\d{16,}(?=\s*[,}])/g, '"$&"')
    // The space keeps a backslash at the cut from escaping the quote.
    const string = end - start > MAX_BODY ? `${text.slice(start, start + MAX_BODY)} "` : text.slice(start, end)
    result += string.replace(/\\["\\/bfnrt]|\\u[\da-fA-F]{4}|(\\|[^ -\uffff])/g, (valid, stray?: string) => {
      return stray ? JSON.stringify(stray).slice(1, -1) : valid
    })
    at = end
  }
  return result
}
