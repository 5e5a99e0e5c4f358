import { checkItemCount } from '../limits.js'
import { localName, Scanner, type Tag } from '../markup/scanner.js'
import { declare, namespaceOf, type Prefixes, prefixOf } from './namespaces.js'

export type XmlFormat = 'rss' | 'rdf' | 'atom'

/** A feed cut into its entries and the rest, by a scan that is far quicker than a parse. */
export interface Outline {
  format: XmlFormat
  prefixes: Prefixes
  /** The document without its entries. */
  head: string
  entries: string[]
  complete: boolean
}

const FORMATS = new Map<string, XmlFormat>([
  ['rss', 'rss'],
  ['channel', 'rss'],
  ['rdf', 'rdf'],
  ['feed', 'atom'],
  ['entry', 'atom'],
])
const STRUCTURAL_MARKUP =
  /<(?:!\[CDATA\[|!--|(\/?)((?:[\w.-]{1,40}:)?(?:item|entry|channel|rss|feed|rdf))(?![^\s/>]))/gi

/** The feed's root element, after whatever warnings or markup a broken server printed first. */
export function findRoot(text: string): Tag | undefined {
  const scanner = new Scanner(text)
  let first = true
  let inPage = false
  for (let token = scanner.next(); token; token = scanner.next()) {
    if (token.type !== 'open') continue
    const name = localName(token.name)
    if (FORMATS.has(name)) {
      // A web page may use elements with these names too, but without a feed's `version` or `xmlns` attribute.
      const marked = token.attributes.has('version') || (name !== 'rdf' && token.attributes.has('xmlns'))
      if (name === 'entry' || name === 'channel' ? first : !inPage || marked) return token
    }
    if (/^(script|style|textarea)$/.test(name)) {
      scanner.position = Math.max(scanner.position, scanner.find(`</${name}`, scanner.position))
    }
    inPage ||= name === 'html' || name === 'body'
    first = false
  }
  return undefined
}

interface Span {
  start: number
  end?: number
}

/** `text` begins with its root element, `root`. */
export function outline(text: string, root: Tag): Outline {
  const format = FORMATS.get(localName(root.name)) ?? 'rss'
  const prefixes = new Map(format === 'atom' ? [['', 'atom']] : [])
  declare(prefixes, root.attributes)
  if (root.name === 'rss') prefixes.set('', '') // some declare Atom as their default namespace
  if (format !== 'rdf' && prefixOf(root.name)) prefixes.set(prefixOf(root.name), format === 'atom' ? 'atom' : '')

  const { spans, closedAt } = findEntries(text, root, format, prefixes)
  const complete = root.selfClosing || closedAt > (spans.at(-1)?.start ?? -1)
  const entries: string[] = []
  let head = ''
  let position = 0
  for (const [index, span] of spans.entries()) {
    if (span.start < position) continue // nested in the previous entry
    if (span.end === undefined && !complete) {
      return { format, prefixes, head: head + text.slice(position, span.start), entries, complete }
    }
    head += text.slice(position, span.start)
    position = span.end ?? spans[index + 1]?.start ?? closedAt
    checkItemCount(entries.push(text.slice(span.start, position)))
  }
  return { format, prefixes, head: head + text.slice(position), entries, complete }
}

function findEntries(text: string, root: Tag, format: XmlFormat, prefixes: Prefixes) {
  const scanner = new Scanner(text)
  const spans: Span[] = []
  const open: Span[] = []
  let closedAt = -1
  let outermost = 0
  STRUCTURAL_MARKUP.lastIndex = 0
  for (let match = STRUCTURAL_MARKUP.exec(text); match; match = STRUCTURAL_MARKUP.exec(text)) {
    const name = match[2]?.toLowerCase()
    if (!name) {
      STRUCTURAL_MARKUP.lastIndex = endOfSection(text, scanner, match[0], STRUCTURAL_MARKUP.lastIndex)
      continue
    }
    const closing = match[1] === '/'
    if (closing && (name === root.name || (format === 'rss' && localName(name) === 'channel'))) closedAt = match.index
    const isEntry = isEntryName(name, prefixes)
    if (!isEntry && (closing || localName(name) !== 'channel')) continue
    scanner.position = match.index
    const tag = scanner.next()
    STRUCTURAL_MARKUP.lastIndex = scanner.position
    if (tag?.type === 'close') {
      const span = open.pop()
      if (span) span.end = tag.end
      if (span && open.length === 0) checkItemCount(++outermost)
    } else if (tag?.type === 'open' && !isEntry) {
      if (spans.length === 0) declare(prefixes, tag.attributes)
    } else if (tag?.type === 'open' && !tag.selfClosing) {
      const span = { start: tag.start }
      spans.push(span)
      checkItemCount(open.push(span))
    }
  }
  return { spans, closedAt }
}

function isEntryName(name: string, prefixes: Prefixes): boolean {
  const local = localName(name)
  if (local !== 'item' && local !== 'entry') return false
  if (name === local) return true
  return namespaceOf(name, prefixes) === (local === 'entry' ? 'atom' : '')
}

/** Where to go on after a comment or CDATA section. One that was never closed must not swallow the next entries. */
function endOfSection(text: string, scanner: Scanner, opener: string, from: number): number {
  const end = scanner.find(opener === '<!--' ? '-->' : ']]>', from)
  if (end < 0) return from
  const next = scanner.find(opener, from)
  const runsOn = next >= 0 && next < end && /<\/(item|entry)>\s*<\1[\s>]/.test(text.slice(from, next))
  return runsOn ? from : end
}
