import { serialize } from 'node:v8'
import { FeedError, type FeedErrorKind } from '../error.js'
import type { Entry } from '../item.js'
import { batches } from './batches.js'
import { type FeedEntries, type ReadOptions, readEntries } from './read.js'

export interface ReadTask {
  bytes: Uint8Array
  options: ReadOptions
  known: ReadonlySet<string>
}

export interface ArticleTask extends Omit<ReadOptions, 'scrape'> {
  bytes: Uint8Array
}

/**
 * Entries travel as serialised chunks, which the main thread unpacks one at a time: a single message of 20,000 items
 * would stall it. An error travels as data, since it would lose its class.
 */
export type ReadResult =
  (Omit<FeedEntries, 'entries'> & { chunks: Uint8Array[] }) | { kind: FeedErrorKind; message: string }

const CHUNK_LENGTH = 250_000

const lengthOf = ({ item }: Entry) => 500 + (item?.summary?.length ?? 0) + (item?.content?.length ?? 0)

export async function read({ bytes, options, known }: ReadTask): Promise<ReadResult> {
  try {
    const { entries, ...rest } = await readEntries(bytes, options, known)
    return { ...rest, chunks: batches(entries, lengthOf, CHUNK_LENGTH).map((chunk) => serialize(chunk)) }
  } catch (error) {
    if (error instanceof FeedError) return { kind: error.kind, message: error.message }
    throw error
  }
}

export async function article({ bytes, url, contentType }: ArticleTask): Promise<string | null> {
  const { extractArticle } = await import('../html/article.js')
  return extractArticle(bytes, url, contentType)
}
