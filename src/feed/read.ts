import { hash } from 'node:crypto'
import { baseOf } from './address.js'
import { decode } from './charset.js'
import { diagnose } from './diagnose.js'
import { FeedError } from './error.js'
import type { Entry, FeedDocument, FeedInfo, Scrape } from './item.js'
import { splitJsonFeed } from './json-feed.js'
import type { SplitDocument } from './split-document.js'
import { findRoot } from './xml/outline.js'
import { splitXml } from './xml/split.js'

export interface ReadOptions {
  /** The document's address, against which relative links resolve. */
  url?: string | undefined
  /** The Content-Type header. Only its charset is trusted. */
  contentType?: string | undefined
  scrape?: Scrape | undefined
}

export interface FeedEntries {
  feed: FeedInfo
  entries: Entry[]
  partial: boolean
}

export async function readDocument(bytes: Uint8Array, options: ReadOptions = {}): Promise<FeedDocument> {
  const { feed, sources, parse, partial } = await split(bytes, options)
  return detached({ feed, items: await parse([...sources.keys()]), partial })
}

/** Like `readDocument`, but an entry whose fingerprint is in `known` is not parsed. */
export async function readEntries(
  bytes: Uint8Array,
  options: ReadOptions,
  known: ReadonlySet<string>,
): Promise<FeedEntries> {
  const { feed, context, sources, parse, partial } = await split(bytes, options)
  const salt = fingerprintOf(context)
  const entries: Entry[] = sources.map((source) => ({ fingerprint: fingerprintOf(salt + source), item: null }))
  const positions = entries.flatMap(({ fingerprint }, position) => (known.has(fingerprint) ? [] : position))
  const fresh = detached({ feed, items: await parse(positions) })
  for (const [index, position] of positions.entries()) (entries[position] as Entry).item = fresh.items[index] ?? null
  return { feed: fresh.feed, entries, partial }
}

function fingerprintOf(source: string): string {
  return hash('sha1', source, 'base64url').slice(0, 12)
}

/** V8 keeps a whole string alive for as long as any slice of it lives. A copy lets the document go. */
function detached<T>(value: T): T {
  return structuredClone(value)
}

async function split(bytes: Uint8Array, { url, contentType, scrape }: ReadOptions): Promise<SplitDocument> {
  const text = decode(bytes, contentType)
  if (!/[^\s\0]/.test(text)) throw new FeedError('empty', 'The document is empty.')
  const document = await splitText(text, baseOf(url), scrape)
  if (document.partial && document.sources.length === 0) {
    throw new FeedError('cut-off', 'The document is cut off before its first complete item.')
  }
  return document
}

async function splitText(text: string, base: string | undefined, scrape: Scrape | undefined): Promise<SplitDocument> {
  if (scrape && (scrape !== 'auto' || !findRoot(text))) {
    const { splitPage } = await import('./scrape/split.js')
    return splitPage(text, base, scrape)
  }
  if (/^\s*(\{|\[\s*[{["\]])/.test(text)) return splitJsonFeed(text, base)
  const root = findRoot(text)
  if (root) return splitXml(text, root, base)
  const afterJunk = text.slice(0, 4096).search(/\{\s*"version"\s*:\s*"https?:[\\/]+jsonfeed/)
  if (afterJunk > 0) return splitJsonFeed(text.slice(afterJunk), base)
  throw diagnose(text)
}
