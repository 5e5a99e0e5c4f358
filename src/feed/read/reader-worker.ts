import { MessageChannel } from 'node:worker_threads'
import { Tinypool } from 'tinypool'
import { decode } from '../charset.js'
import { FeedError, type FeedErrorKind } from '../error.js'
import { type FeedEntries, type ReadOptions, readInBatches } from './read.js'

interface ReadTask {
  bytes: Uint8Array
  options: ReadOptions
  known: ReadonlySet<string>
}

interface ArticleTask extends Omit<ReadOptions, 'scrape'> {
  bytes: Uint8Array
}

/**
 * Entries travel as chunks of JSON, which the main thread unpacks one at a time: a single message of 20,000 items
 * would stall it. An error travels as data, since it would lose its class.
 */
export type ReadResult =
  (Omit<FeedEntries, 'entries'> & { chunks: Uint8Array[] }) | { kind: FeedErrorKind; message: string }

export async function read(task: ReadTask): Promise<unknown> {
  const { options, known } = task
  try {
    const text = decode(task.bytes, options.contentType)
    release(task.bytes)
    const encoder = new TextEncoder()
    const chunks: Uint8Array[] = []
    const rest = await readInBatches(text, options, known, (entries) =>
      chunks.push(encoder.encode(JSON.stringify(entries))),
    )
    return moved({ ...rest, chunks })
  } catch (error) {
    if (error instanceof FeedError) return { kind: error.kind, message: error.message } satisfies ReadResult
    throw error
  }
}

/** Frees the bytes at once, by handing them to a channel that is then closed. The pool would keep them to the end. */
function release({ buffer }: Uint8Array): void {
  const { port1, port2 } = new MessageChannel()
  port1.postMessage(null, [buffer as ArrayBuffer])
  port2.close()
}

/** Has the chunks handed over instead of copied. */
function moved(result: Extract<ReadResult, { chunks: unknown }>): unknown {
  const buffers = result.chunks.map(({ buffer }) => buffer)
  return Tinypool.move({ [Tinypool.transferableSymbol]: buffers, [Tinypool.valueSymbol]: result } as never)
}

export async function article({ bytes, url, contentType }: ArticleTask): Promise<string | null> {
  const { extractArticle } = await import('../html/article.js')
  return extractArticle(bytes, url, contentType)
}
