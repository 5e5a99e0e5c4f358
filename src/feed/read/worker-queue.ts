import type { Tinypool } from 'tinypool'
import { codeOf, messageOf } from '../../errors.js'
import { packagePath } from '../../package.js'
import { formatDuration } from '../../text/duration.js'
import { FeedError } from '../error.js'

const IDLE_MS = 30_000
const MEGABYTE = 1024 * 1024
/**
 * The heap that a worker gets for each 16 MB of a document. The reader's own limits keep it well below that, but V8
 * also collects garbage sooner in a small heap.
 */
const HEAP_STEP_MB = 256
const BYTES_PER_STEP = 16 * MEGABYTE

/** Runs the tasks of reader-worker.ts one at a time, in a thread that starts on demand and stops when idle. */
export class WorkerQueue {
  #worker: { pool: Promise<Tinypool>; heapMb: number } | undefined
  #last: Promise<unknown> = Promise.resolve()
  #timesClosed = 0
  #idle: NodeJS.Timeout | undefined

  /** A task is stopped `timeout` milliseconds after its turn came. */
  run<T>(name: 'read' | 'article', bytes: Uint8Array, task: object, timeout: number): Promise<T> {
    const timesClosed = this.#timesClosed
    const result = this.#last.then(async (): Promise<T> => {
      clearTimeout(this.#idle)
      const signal = AbortSignal.timeout(timeout)
      try {
        if (timesClosed !== this.#timesClosed) throw new Error('the reader was closed')
        const pool = await this.#poolFor(bytes)
        // Handing over a copy takes half the memory that sending the bytes does.
        const copy = new Uint8Array(bytes)
        return await pool.run({ ...task, bytes: copy }, { name, signal, transferList: [copy.buffer] as never })
      } catch (error) {
        throw new FeedError('limit', explain(error, signal.aborted ? timeout : null))
      } finally {
        this.#idle = setTimeout(() => void this.#stop(), IDLE_MS).unref()
      }
    })
    // Without its value, which would stay in memory until the next task.
    const forget = () => {}
    this.#last = result.then(forget, forget)
    return result
  }

  /** Fails the tasks that run or wait. A later one starts a new thread. */
  close(): Promise<void> {
    this.#timesClosed++
    return this.#stop()
  }

  #poolFor({ byteLength }: Uint8Array): Promise<Tinypool> {
    const heapMb = HEAP_STEP_MB * Math.max(1, Math.ceil(byteLength / BYTES_PER_STEP))
    if (!this.#worker || this.#worker.heapMb < heapMb) {
      this.#worker = { pool: this.#stop().then(() => startPool(heapMb)), heapMb }
    }
    return this.#worker.pool
  }

  async #stop(): Promise<void> {
    clearTimeout(this.#idle)
    const worker = this.#worker
    this.#worker = undefined
    await (await worker?.pool)?.destroy()
  }
}

function explain(error: unknown, timedOutAfter: number | null): string {
  if (timedOutAfter !== null)
    return `The document takes longer to read than the limit of ${formatDuration(timedOutAfter)}.`
  if (codeOf(error) === 'ERR_WORKER_OUT_OF_MEMORY')
    return 'The document takes more memory to read than the limit allows.'
  return `The document could not be read to its end: ${messageOf(error)}`
}

async function startPool(heapMb: number): Promise<Tinypool> {
  const { Tinypool } = await import('tinypool')
  return new Tinypool({
    filename: packagePath('dist/feed/read/reader-worker.js'),
    minThreads: 0,
    maxThreads: 1,
    idleTimeout: IDLE_MS,
    resourceLimits: { maxYoungGenerationSizeMb: 8, maxOldGenerationSizeMb: heapMb },
  })
}
