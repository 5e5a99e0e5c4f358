import type { Item } from '../item.js'
import { attachmentsOf, escapeIfAmbiguous, type FeedToWrite, idOf, laterChange, mimeOf, urnOf } from './values.js'
import { element, field } from './xml.js'

const NAMESPACES = {
  xmlns: 'http://purl.org/rss/1.0/',
  'xmlns:rdf': 'http://www.w3.org/1999/02/22-rdf-syntax-ns#',
  'xmlns:dc': 'http://purl.org/dc/elements/1.1/',
  'xmlns:dcterms': 'http://purl.org/dc/terms/',
  'xmlns:content': 'http://purl.org/rss/1.0/modules/content/',
  'xmlns:annotate': 'http://purl.org/rss/1.0/modules/annotate/',
  'xmlns:enc': 'http://purl.oclc.org/net/rss_2.0/enc#',
  'xmlns:atom': 'http://www.w3.org/2005/Atom',
}

const prose = (name: string, text: string | null) => field(name, text && escapeIfAmbiguous(text))

/** feedsmith does not write RSS 1.0. */
export function writeRss1({ feed, items, self }: FeedToWrite): string {
  const sequence = items.map((item) => element('rdf:li', { 'rdf:resource': aboutOf(item) }))
  const channel = [
    prose('title', feed.title),
    field('link', feed.link),
    prose('description', feed.description),
    field('dc:language', feed.language),
    field('dc:date', feed.updated),
    ...feed.authors.map((name) => prose('dc:creator', name)),
    element('items', {}, element('rdf:Seq', {}, sequence.join(''))),
  ]
  const about = self ?? feed.link ?? urnOf(feed.title)
  return element(
    'rdf:RDF',
    NAMESPACES,
    element('channel', { 'rdf:about': about }, channel.join('')) + items.map(itemOf).join(''),
  )
}

/** RDF names things by URI, which not every id is. */
function aboutOf(item: Item): string {
  const id = idOf(item)
  return URL.canParse(id) ? id : urnOf(id)
}

function itemOf(item: Item): string {
  const about = aboutOf(item)
  const fields = [
    prose('title', item.title),
    field('link', item.link),
    field('description', item.summary),
    field('atom:id', idOf(item) === about ? null : idOf(item)),
    field('dc:date', item.published),
    field('dcterms:modified', laterChange(item)),
    ...item.authors.map((name) => prose('dc:creator', name)),
    ...item.categories.map((name) => prose('dc:subject', name)),
    field('content:encoded', item.content),
    item.comments ? element('annotate:reference', { 'rdf:resource': item.comments }) : '',
    ...attachmentsOf(item).map((media) =>
      element('enc:enclosure', { 'rdf:resource': media.url, 'enc:type': mimeOf(media), 'enc:length': media.size }),
    ),
  ]
  return element('item', { 'rdf:about': about }, fields.join('') || ' ')
}
