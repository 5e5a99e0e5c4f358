/** A forgiving scanner for XML and HTML. Its time is linear, whatever the input. */
import { MAX_ATTRIBUTES } from '../limits.js'

export interface Tag {
  type: 'open' | 'close'
  /** In lower case, with its prefix. */
  name: string
  /** Names in lower case; values as written, entities included. */
  attributes: Map<string, string>
  selfClosing: boolean
  start: number
  end: number
}

export type Token = Tag | { type: 'text' | 'cdata' | 'ignored'; text: string; start: number; end: number }

const NAME = /[\p{L}_][\p{L}\p{N}_:.-]*(?=[\s/>])/uy
// A quoted value may hold "<" only if its closing quote is in a likely place. Otherwise the quote was never closed.
const ATTRIBUTE =
  /[\s/]*(?:([^\s<>=/]+)(?:\s*=\s*(?:"([^"<]*(?=")|[^"]*(?="[\s/>]))"|'([^'<]*(?=')|[^']*(?='[\s/>]))'|((?:[^\s<>/]|\/(?!>)){0,4096})))?|=)?/y
const SECTIONS = [
  { opener: '<![CDATA[', closer: ']]>', type: 'cdata' },
  { opener: '<!--', closer: '-->', type: 'ignored' },
  { opener: '<?', closer: '>', type: 'ignored' },
  { opener: '<!', closer: '>', type: 'ignored' },
] as const

export class Scanner {
  position: number
  readonly #text: string
  readonly #found = new Map<string, { from: number; at: number }>()

  constructor(text: string, position = 0) {
    this.#text = text
    this.position = position
  }

  next(): Token | undefined {
    const start = this.position
    if (start >= this.#text.length) return undefined
    let token: Token
    if (this.#text[start] !== '<') token = this.#textUntilTag(start, start)
    else if (this.#text[start + 1] === '!' || this.#text[start + 1] === '?') token = this.#section(start)
    else token = this.#tag(start)
    this.position = token.end
    return token
  }

  /** `indexOf` that caches its last result, so that the text is searched only once for a missing closing marker. */
  find(needle: string, from: number): number {
    const last = this.#found.get(needle)
    if (last && last.from <= from && (last.at < 0 || last.at >= from)) return last.at
    const at = this.#text.indexOf(needle, from)
    this.#found.set(needle, { from, at })
    return at
  }

  #textUntilTag(start: number, from: number): Token {
    const at = this.#text.indexOf('<', from)
    const end = at < 0 ? this.#text.length : at
    return { type: 'text', text: this.#text.slice(start, end), start, end }
  }

  #section(start: number): Token {
    const { opener, closer, type } = SECTIONS.find(({ opener }) => this.#text.startsWith(opener, start)) ?? SECTIONS[3]
    const from = start + opener.length
    const at = this.find(closer, from)
    if (at >= 0) return { type, text: this.#text.slice(from, at), start, end: at + closer.length }
    return type === 'cdata' ? { type: 'ignored', text: '', start, end: from } : this.#textUntilTag(start, from)
  }

  #tag(start: number): Token {
    const text = this.#text
    const type = text[start + 1] === '/' ? 'close' : 'open'
    NAME.lastIndex = start + (type === 'close' ? 2 : 1)
    const name = NAME.exec(text)?.[0].toLowerCase()
    if (!name) return this.#textUntilTag(start, start + 1)
    const attributes = new Map<string, string>()
    let at = NAME.lastIndex
    while (text[at] !== '>') {
      if (at >= text.length || text[at] === '<') return this.#textUntilTag(start, at)
      ATTRIBUTE.lastIndex = at
      const [, key, double, single, bare] = ATTRIBUTE.exec(text) ?? []
      if (key && attributes.size < MAX_ATTRIBUTES && !attributes.has(key.toLowerCase())) {
        attributes.set(key.toLowerCase(), double ?? single ?? bare ?? '')
      }
      at = ATTRIBUTE.lastIndex
    }
    return { type, name, attributes, selfClosing: text[at - 1] === '/', start, end: at + 1 }
  }
}

export function* tokensOf(text: string): Generator<Token> {
  const scanner = new Scanner(text)
  for (let token = scanner.next(); token; token = scanner.next()) yield token
}

export function localName(name: string): string {
  return name.slice(name.indexOf(':') + 1)
}

export function escapeText(text: string): string {
  return text.replaceAll('&', '&amp;').replaceAll('<', '&lt;').replaceAll('>', '&gt;')
}

export function escapeAttribute(text: string): string {
  return escapeText(text).replaceAll('"', '&quot;')
}

/** Drops the characters that XML forbids. */
export function withoutControls(text: string): string {
  // biome-ignore lint/suspicious/noControlCharactersInRegex: they are what is removed
  return text.replace(/[\0-\x08\x0b\x0c\x0e-\x1f\ufffe\uffff]/g, '').toWellFormed()
}
