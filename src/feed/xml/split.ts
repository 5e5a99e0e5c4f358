import { baseOf } from '../address.js'
import type { Item } from '../item.js'
import type { Tag } from '../markup.js'
import type { SplitDocument } from '../split-document.js'
import { expandEntities } from './doctype.js'
import { Element, parsePieces } from './element.js'
import { readFeedInfo, readItem, selfLink } from './fields.js'
import { outline } from './outline.js'

/** Entries are parsed this many characters at a time, so that a large feed's trees are not all in memory at once. */
const BATCH_LENGTH = 100_000

export async function splitXml(text: string, root: Tag, url: string | undefined): Promise<SplitDocument> {
  const body = expandEntities(text.slice(0, root.start), text.slice(root.start))
  const { format, prefixes, head, entries, complete } = outline(body, root)
  const [piece] = await parsePieces([head], prefixes, url)
  const top = piece?.all('rss', 'rdf:rdf', 'rdf', 'atom:feed', 'feed', 'atom:rss')[0] ?? piece ?? new Element('', url)
  const channel = top.all('channel', 'atom:channel')[0] ?? top
  const feed = readFeedInfo(channel, format)
  // A file has no address of its own, but may say where it came from.
  const base = (format === 'rdf' ? top : channel).base ?? baseOf(selfLink(channel)) ?? baseOf(feed.link)

  async function parse(positions: number[]): Promise<Item[]> {
    const items: Item[] = []
    for (const batch of batches(positions.map((position) => entries[position] ?? ''))) {
      for (const parsed of await parsePieces(batch, prefixes, base)) {
        items.push(readItem(parsed.all('item', 'atom:entry', 'entry', 'atom:item')[0] ?? parsed, feed.authors))
      }
    }
    return items
  }
  return {
    feed,
    partial: !complete,
    context: JSON.stringify([base, feed.authors, ...prefixes]),
    sources: entries,
    parse,
  }
}

function* batches(sources: string[]): Generator<string[]> {
  let start = 0
  let length = 0
  for (const [index, source] of sources.entries()) {
    length += source.length
    if (length < BATCH_LENGTH && index < sources.length - 1) continue
    yield sources.slice(start, index + 1)
    start = index + 1
    length = 0
  }
}
