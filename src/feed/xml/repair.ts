import { decodeHTMLStrict } from 'entities/decode'
import { checkDepth } from '../limits.js'
import { escapeAttribute, escapeText, localName, Scanner, type Tag, type Token, withoutControls } from '../markup.js'
import { declare, FOREIGN, namespaceOf, type Prefixes } from './namespaces.js'

/** Elements that hold prose. Tags inside them are part of the value. */
const PROSE = new Set(
  `title description summary content content:encoded dc:title dc:description media:title media:description
   itunes:title itunes:summary itunes:subtitle atom:title atom:summary atom:content atom:subtitle atom:tagline
   xhtml:body xhtml:div fulltext full-text yandex:full-text`.split(/\s+/),
)
/** Elements that never have children. Each is over when the next one opens, even if it was not closed. */
const FIELDS =
  /^((atom:)?(link|id|published|updated)|guid|pubdate|enclosure|comments|dc:date|media:thumbnail|br|hr|img)$/
const NEVER_CLOSED = /^(br|hr|img|p|li|td|tr|th|dd|dt|input|meta|link|source|wbr|col|area|embed|param|option)$/
const ATTRIBUTES = new Set(
  `base lang href rel type mode src url length filesize medium isdefault ispermalink term label text about resource
   width height bitrate`.split(/\s+/),
)

interface Open {
  written: string
  name: string
  undeclare: (() => void) | undefined
}

/**
 * Rewrites a piece of a feed as well-formed XML with one root. Names get their customary prefix and lower case, entities
 * are resolved, open elements are closed, and the markup inside a prose element becomes its text.
 */
export function repair(source: string, inherited: Prefixes): string {
  const text = withoutControls(source).replace(/\r\n?/g, '\n')
  const scanner = new Scanner(text)
  const prefixes = text.includes('xmlns') ? new Map(inherited) : (inherited as Map<string, string>)
  const unclosed = new Set<string>()
  const stack: Open[] = []
  let xml = ''
  const closeTo = (depth: number) => {
    for (const { name, undeclare } of stack.splice(depth).reverse()) {
      xml += `</${name}>`
      undeclare?.()
    }
  }

  for (let token = scanner.next(); token; token = scanner.next()) {
    if (token.type === 'open') {
      if (FIELDS.test(stack.at(-1)?.name ?? '')) closeTo(stack.length - 1)
      const undeclare = declare(prefixes, token.attributes)
      const name = knownName(token.name, prefixes)
      checkDepth(stack.push({ written: token.name, name, undeclare }))
      const isProse = PROSE.has(name) && !token.selfClosing
      const prose = isProse ? readProse(scanner, text, token, name, unclosed) : ''
      xml += `<${name}${attributesOf(token)}>${cdata(prose)}`
      if (isProse || token.selfClosing) closeTo(stack.length - 1)
    } else if (token.type === 'close') {
      const { name } = token
      const depth = stack.findLastIndex(({ written }) => written === name)
      if (depth >= 0) closeTo(depth)
    } else if (stack.length > 0 && token.type === 'cdata') xml += cdata(token.text)
    else if (stack.length > 0 && token.type === 'text')
      xml += token.text.trim() ? cdata(decodeHTMLStrict(token.text)) : ' '
    if (xml && stack.length === 0) break
  }
  closeTo(0)
  return xml
}

function knownName(written: string, prefixes: Prefixes): string {
  const namespace = namespaceOf(written, prefixes)
  const local = localName(written)
  if (namespace === FOREIGN || !/^[a-z][\w.-]*$/.test(local)) return FOREIGN
  return namespace ? `${namespace}:${local}` : local
}

function attributesOf({ attributes }: Tag): string {
  if (attributes.size === 0) return ''
  const kept = new Map<string, string>()
  for (const [written, value] of attributes) {
    const name = localName(written)
    if (!ATTRIBUTES.has(name) || written.startsWith('xmlns:') || (kept.has(name) && name !== written)) continue
    kept.set(name, ` ${name}="${escapeAttribute(decodeHTMLStrict(value))}"`)
  }
  return [...kept.values()].join('')
}

function cdata(text: string): string {
  return text && `<![CDATA[${text.replaceAll(']]>', ']]]]><![CDATA[>')}]]>`
}

/** Reads up to the element's closing tag. XHTML comes back as HTML, and the tag's `type` then says so. */
function readProse(scanner: Scanner, text: string, tag: Tag, name: string, unclosed: Set<string>): string {
  const tokens = tokensInside(scanner, tag, unclosed)
  const type = tag.attributes.get('type') ?? ''
  const hasTags = tokens.some((token) => 'name' in token)
  const isEscaped = /escaped|base64/.test(tag.attributes.get('mode') ?? '')
  const isWrapped = !hasTags && tokens.some((token) => token.type === 'cdata' || text.startsWith('&lt;', token.start))
  const isXhtml =
    type.includes('xhtml') || name.startsWith('xhtml:') || (hasTags && /^atom:/.test(name) && !/html/.test(type))
  if (isXhtml) tag.attributes.set('type', 'html')
  if (isXhtml && !isEscaped && !isWrapped) return xhtmlToHtml(tokens, text)
  let value = ''
  for (const token of tokens) {
    if (token.type === 'text') value += decodeHTMLStrict(token.text)
    else if (token.type === 'cdata') value += token.text
    else if (token.type !== 'ignored') value += text.slice(token.start, token.end)
  }
  return value
}

/** An element that is never closed ends at the next tag. `unclosed` keeps that from being found out again and again. */
function tokensInside(scanner: Scanner, tag: Tag, unclosed: Set<string>): Token[] {
  const tokens: Token[] = []
  const hopeless = unclosed.has(tag.name)
  let depth = 0
  let nested = 0
  for (let token = scanner.next(); token; token = scanner.next()) {
    if ('name' in token) {
      if (hopeless) break
      const step = token.type === 'close' ? -1 : Number(!token.selfClosing)
      if (token.name === tag.name) nested += step
      if (nested < 0) return tokens
      if (!NEVER_CLOSED.test(token.name)) depth = Math.max(0, depth + step)
      checkDepth(depth)
    }
    tokens.push(token)
  }
  unclosed.add(tag.name)
  const firstTag = tokens.findIndex((token) => 'name' in token)
  const own = firstTag < 0 ? tokens : tokens.slice(0, firstTag)
  scanner.position = own.at(-1)?.end ?? tag.end
  return own
}

function xhtmlToHtml(all: Token[], text: string): string {
  const isBlank = (token: Token) => token.type === 'ignored' || (token.type === 'text' && !token.text.trim())
  let tokens = all.slice(
    all.findIndex((token) => !isBlank(token)),
    all.findLastIndex((token) => !isBlank(token)) + 1,
  )
  if (isOneDiv(tokens)) tokens = tokens.slice(1, -1)
  let html = ''
  for (const token of tokens) {
    if (token.type === 'text') html += token.text.replaceAll('<', '&lt;')
    else if (token.type === 'cdata') html += escapeText(token.text)
    else if ('name' in token) {
      const name = localName(token.name)
      html += text.slice(token.start, token.end).replace(/^(<\/?)[^\s/>:]+:/, '$1')
      // HTML ignores the slash of <a/>, and would leave the element open.
      if (token.selfClosing && !NEVER_CLOSED.test(name)) html += `</${name}>`
    }
  }
  return html
}

/** RFC 4287 section 3.1.1.3: the div around XHTML is not part of the content. */
function isOneDiv(tokens: Token[]): boolean {
  let depth = 0
  for (const [index, token] of tokens.entries()) {
    if ('name' in token && localName(token.name) === 'div' && !token.selfClosing)
      depth += token.type === 'open' ? 1 : -1
    if (depth <= 0) return index > 0 && index === tokens.length - 1
  }
  return false
}
