import { FeedError, type FeedErrorKind } from './error.js'
import { type FeedEntries, type ReadOptions, readEntries } from './read.js'

export interface ReadTask {
  bytes: Uint8Array
  options: ReadOptions
  known: ReadonlySet<string>
}

export interface ArticleTask extends Omit<ReadOptions, 'scrape'> {
  bytes: Uint8Array
}

/** An error loses its class between threads, so it travels as data. */
export type ReadResult = FeedEntries | { kind: FeedErrorKind; message: string }

export async function read({ bytes, options, known }: ReadTask): Promise<ReadResult> {
  try {
    return await readEntries(bytes, options, known)
  } catch (error) {
    if (error instanceof FeedError) return { kind: error.kind, message: error.message }
    throw error
  }
}

export async function article({ bytes, url, contentType }: ArticleTask): Promise<string | null> {
  const { extractArticle } = await import('./article.js')
  return extractArticle(bytes, url, contentType)
}
