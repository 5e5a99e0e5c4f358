import { hash } from 'node:crypto'
import { setImmediate } from 'node:timers/promises'
import { baseOf } from '../address.js'
import { decode } from '../charset.js'
import { diagnose } from '../diagnose.js'
import { FeedError } from '../error.js'
import type { Entry, FeedDocument, FeedInfo, Scrape } from '../item.js'
import { splitJsonFeed } from '../json/json-feed.js'
import type { SplitDocument } from '../split-document.js'
import { findRoot } from '../xml/outline.js'
import { splitXml } from '../xml/split.js'
import { batches } from './batches.js'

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

/** Entries are parsed this many characters at a time, with a turn of the event loop in between. */
const BATCH_LENGTH = 50_000

export async function readDocument(bytes: Uint8Array, options: ReadOptions = {}): Promise<FeedDocument> {
  const { feed, entries, partial } = await readEntries(bytes, options, new Set())
  return { feed, items: entries.flatMap(({ item }) => item ?? []), partial }
}

/** Like `readDocument`, but an entry whose fingerprint is in `known` is not parsed. */
export async function readEntries(
  bytes: Uint8Array,
  options: ReadOptions,
  known: ReadonlySet<string>,
): Promise<FeedEntries> {
  const { feed, context, sources, parse, partial } = await split(bytes, options)
  const prefix = digest(context, 5)
  const entries: Entry[] = sources.map((source) => ({ fingerprint: prefix + digest(source, 11), item: null }))
  const unknown = [...entries.entries()].filter(([, { fingerprint }]) => !known.has(fingerprint))
  for (const [turn, batch] of batches(
    unknown,
    ([position]) => sources[position]?.length ?? 0,
    BATCH_LENGTH,
  ).entries()) {
    if (turn > 0) await setImmediate()
    const items = detached(await parse(batch.map(([position]) => position)))
    for (const [index, [, entry]] of batch.entries()) entry.item = items[index] ?? null
  }
  return { feed: detached(feed), entries, partial }
}

function digest(text: string, length: number): string {
  return hash('sha1', text, 'base64url').slice(0, length)
}

/** V8 keeps a whole string in memory while any slice of it is in use. Copying the value lets the document be freed. */
function detached<T>(value: T): T {
  return JSON.parse(JSON.stringify(value))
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
    const { splitPage } = await import('../scrape/split.js')
    return splitPage(text, base, scrape)
  }
  if (/^\s*(\{|\[\s*[{["\]])/.test(text)) return splitJsonFeed(text, base)
  const root = findRoot(text)
  if (root) return splitXml(text, root, base)
  const afterJunk = text.slice(0, 4096).search(/\{\s*"version"\s*:\s*"https?:[\\/]+jsonfeed/)
  if (afterJunk > 0) return splitJsonFeed(text.slice(afterJunk), base)
  throw diagnose(text)
}
