import { setImmediate } from 'node:timers/promises'
import { deserialize } from 'node:v8'
import type { Tinypool } from 'tinypool'
import { messageOf } from '../../errors.js'
import { packagePath } from '../../package.js'
import { FeedError } from '../error.js'
import type { Entry } from '../item.js'
import { type FeedEntries, type ReadOptions, readEntries } from './read.js'
import type { ArticleTask, ReadResult, ReadTask } from './reader-worker.js'

/** Up to these sizes, reading holds the event loop only briefly, and costs less than a worker would. */
const INLINE_FEED_BYTES = 512 * 1024
const INLINE_PAGE_BYTES = 128 * 1024
const IDLE_MS = 30_000
const ARTICLE_TIMEOUT_MS = 20_000

/** Reads documents without stalling the event loop. Its workers start on demand and stop when idle. */
export class ReaderPool {
  #pool: Promise<Tinypool> | undefined
  #running = 0
  #inlineQueue: Promise<void> = Promise.resolve()
  #idle: NodeJS.Timeout | undefined

  async read(bytes: Uint8Array, options: ReadOptions, known: ReadonlySet<string>): Promise<FeedEntries> {
    if (bytes.byteLength <= (options.scrape ? INLINE_PAGE_BYTES : INLINE_FEED_BYTES)) {
      // Many responses can arrive at once. Each is read in its own turn of the event loop, so that due posts are not
      // delayed.
      this.#inlineQueue = this.#inlineQueue.then(() => setImmediate())
      await this.#inlineQueue
      return readEntries(bytes, options, known)
    }
    const { url, contentType, scrape } = options
    const task: ReadTask = { bytes, options: { url, contentType, scrape }, known }
    const result = await this.#run<ReadResult>('read', task)
    if ('kind' in result) throw new FeedError(result.kind, result.message)
    const entries: Entry[] = []
    for (const chunk of result.chunks) {
      await setImmediate()
      entries.push(...deserialize(chunk))
    }
    return { feed: result.feed, entries, partial: result.partial }
  }

  /** The main text of a page as HTML with absolute links, or null if none can be made out. */
  async article(bytes: Uint8Array, { url, contentType }: Omit<ReadOptions, 'scrape'>): Promise<string | null> {
    const task: ArticleTask = { bytes, url, contentType }
    return this.#run<string | null>('article', task, ARTICLE_TIMEOUT_MS).catch(() => null)
  }

  async close(): Promise<void> {
    clearTimeout(this.#idle)
    const pool = this.#pool
    this.#pool = undefined
    await (await pool)?.destroy()
  }

  async #run<T>(name: string, task: object, timeout?: number): Promise<T> {
    clearTimeout(this.#idle)
    this.#running++
    this.#pool ??= startPool()
    try {
      const pool = await this.#pool
      return await pool.run(task, { name, ...(timeout && { signal: AbortSignal.timeout(timeout) }) })
    } catch (error) {
      throw new FeedError('limit', `The document could not be read to its end: ${messageOf(error)}`)
    } finally {
      if (--this.#running === 0) this.#idle = setTimeout(() => void this.close(), IDLE_MS).unref()
    }
  }
}

async function startPool(): Promise<Tinypool> {
  const { Tinypool } = await import('tinypool')
  return new Tinypool({
    filename: packagePath('dist/feed/read/reader-worker.js'),
    minThreads: 0,
    maxThreads: 2,
    idleTimeout: IDLE_MS,
    resourceLimits: { maxYoungGenerationSizeMb: 8 },
  })
}
