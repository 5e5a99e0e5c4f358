import { decodeHTMLStrict } from 'entities/decode'
import { decode } from './charset.js'
import { FeedError } from './error.js'
import { oneLine } from './markup/text.js'
import { element, layOut } from './write/xml.js'

export interface OpmlFeed {
  url: string
  title: string | null
}

// Exports often leave quotes and tags unescaped inside values. So a value ends only at a quote that is followed by
// another attribute or by the end of the tag.
const ATTRIBUTE =
  /(?<![\w:.-])([\w:.-]+)\s*=\s*(?:(["'“”])(.{0,10000}?)(?:\2|”)(?=\s*(?:[\w:.-]{1,50}\s*=|\/?>|$))|([^\s"'<>]+?)(?=\s|\/?>|$))/gs

/** The feeds of an OPML file, each once, in order and whatever folders they are in. */
export function readOpml(bytes: Uint8Array): OpmlFeed[] {
  const text = withoutComments(decode(bytes))
  if (!text.trim()) throw new FeedError('empty', 'The file is empty.')
  if (!/<(opml|outline)[\s>]/i.test(text))
    throw new FeedError('not-a-feed', 'The file is not OPML: it has no <opml> element.')
  if (text.lastIndexOf('<') > text.lastIndexOf('>') && !/<\/(body|opml)/i.test(text)) {
    throw new FeedError('cut-off', 'The file is cut off in the middle of a tag. Export it again.')
  }
  const feeds = new Map<string, OpmlFeed>()
  for (const outline of text.split(/<outline(?=\s)/i).slice(1)) {
    const attributes = attributesOf(outline)
    const isFeed = /^(rss|atom|feed)$/i.test(attributes.get('type') ?? '')
    const address = attributes.get('xmlurl') ?? (isFeed ? attributes.get('url') : undefined)
    const url = address?.replace(/^feed:(?=http)/i, '').replace(/^feed:/i, 'http:')
    if (url && !feeds.has(url))
      feeds.set(url, { url, title: attributes.get('title') ?? attributes.get('text') ?? null })
  }
  return [...feeds.values()]
}

function withoutComments(text: string): string {
  const [first, ...commented] = text.split('<!--')
  return first + commented.map((part) => part.slice(part.indexOf('-->') + 1)).join('')
}

function attributesOf(outline: string): Map<string, string> {
  const attributes = new Map<string, string>()
  for (const [, name = '', , quoted, bare] of outline.matchAll(ATTRIBUTE)) {
    const value = oneLine(decodeHTMLStrict(quoted ?? bare ?? ''))
    if (value && !attributes.has(name.toLowerCase())) attributes.set(name.toLowerCase(), value)
  }
  return attributes
}

export function writeOpml(feeds: (OpmlFeed & { siteUrl?: string | null | undefined })[]): string {
  const outlines = feeds.map(({ url, title, siteUrl }) =>
    element('outline', { type: 'rss', text: title ?? url, title, xmlUrl: url, htmlUrl: siteUrl }),
  )
  const head = element('head', {}, '<title>feedgate</title>')
  return layOut(element('opml', { version: '2.0' }, head + element('body', {}, outlines.join(''))), true)
}
