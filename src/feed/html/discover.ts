import { decodeHTMLAttribute } from 'entities/decode'
import { baseOf, isWebAddress, resolveLink } from '../address.js'
import { decode } from '../charset.js'
import { type Tag, tokensOf } from '../markup/scanner.js'
import { distinct } from '../markup/text.js'
import type { ReadOptions } from '../read/read.js'

const FEED_TYPE = /^(application|text)\/((x[.-])?(rss|atom|rdf)(\+xml)?|feed\+json|xml)\b/i
const FEED_ADDRESS =
  /(^|[/.])(rss|rss2|atom|feed|feeds)(\.(xml|php|json|rss|atom))?\/?(\?|$)|(^|\/)index\.(xml|rdf)$|\/(rss|feeds?)\/.*\.xml$|[?&](feed|format|type)=(rss|atom)|\/\/feeds\d?\./i
const FEED_LABEL = /^(rss|atom|(rss|atom|json|news)[ -]?feed|feed|subscribe via rss)$/i
const MAX_CANDIDATES = 20
const WELL_KNOWN = ['feed', 'rss', 'feed.xml', 'rss.xml', 'atom.xml', 'index.xml']

/** The feeds that a page points to, likeliest first: declared ones, then anchors, and comment feeds last. */
export function discoverFeeds(bytes: Uint8Array, { url, contentType }: Omit<ReadOptions, 'scrape'>): string[] {
  const found: { href: string; rank: number }[] = []
  let declaredBase: string | undefined
  let anchor: string | undefined
  const add = (href: string, rank: number, title = '') => {
    found.push({ href, rank: /comment|комментари|kommentar|comentario/i.test(`${href} ${title}`) ? rank + 2 : rank })
  }
  for (const token of tokensOf(decode(bytes, contentType))) {
    if (token.type === 'text' && anchor && FEED_LABEL.test(token.text.trim())) add(anchor, 1)
    if (token.type === 'close' && token.name === 'a') anchor = undefined
    if (token.type !== 'open') continue
    const href = decodeHTMLAttribute(token.attributes.get('href') ?? '').trim()
    if (!href || href.startsWith('#')) continue
    if (token.name === 'base') declaredBase ??= href
    if (token.name === 'link' && declaresFeed(token, href)) add(href, 0, token.attributes.get('title'))
    if (token.name === 'a') {
      anchor = href
      if ((href.length < 500 && FEED_ADDRESS.test(href)) || FEED_TYPE.test(token.attributes.get('type') ?? ''))
        add(href, 1)
    }
  }
  const page = baseOf(url)
  const base = baseOf(resolveLink(declaredBase, page)) ?? page
  const links = found
    .sort((a, b) => a.rank - b.rank)
    .map(({ href }) => resolveLink(href.replace(/^feed:(?=http)/i, '').replace(/^feed:/i, 'http:'), base))
  return distinct(links)
    .filter((link) => isWebAddress(link) && link !== page)
    .slice(0, MAX_CANDIDATES)
}

function declaresFeed({ attributes }: Tag, href: string): boolean {
  const relations = attributes.get('rel')?.toLowerCase().split(/\s+/) ?? []
  const type = attributes.get('type')?.trim() ?? ''
  if (relations.includes('feed')) return true
  if (!relations.includes('alternate') || /oembed/i.test(type + href)) return false
  // WordPress advertises its REST API as application/json.
  return FEED_TYPE.test(type) || (type === 'application/json' && /feed/i.test(href) && !href.includes('wp-json'))
}

/** Where a site that names no feed is likely to keep one: under the page, then at the root. */
export function guessFeeds(url: string): string[] {
  const page = URL.parse(baseOf(url) ?? '')
  if (!page) return []
  const folder = page.pathname.replace(/\/[^/]*\.[^/]*$|\/$/, '')
  const underPage = folder ? ['feed', 'rss.xml', 'index.xml'].map((name) => `${folder}/${name}`) : []
  const paths = [...underPage, ...WELL_KNOWN.map((name) => `/${name}`)]
  return paths.map((path) => page.origin + path).filter((guess) => guess !== page.href)
}
