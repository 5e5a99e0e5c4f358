import { isStorageError } from '../../store/sqlite/database.js'
import type { Store } from '../../store/store.js'

interface Write {
  work: () => unknown
  resolve: (result: unknown) => void
  reject: (error: unknown) => void
}

const GATHER_MS = 8
const LONGEST_BATCH_MS = 20

/**
 * The one writer of poll results: it gathers them into short transactions. A fetch keeps its place in the pool until
 * its result is written, which is the backpressure.
 */
export class BatchWriter {
  #queue: Write[] = []
  #timer: NodeJS.Timeout | undefined

  constructor(private readonly store: Store) {}

  /** Resolves once the work is committed. Work that throws is undone alone. */
  write<T>(work: () => T): Promise<T> {
    return new Promise<T>((resolve, reject) => {
      this.#queue.push({ work, resolve: resolve as Write['resolve'], reject })
      this.#timer ??= setTimeout(() => this.#flush(), GATHER_MS)
    })
  }

  /** Writes what is queued now, so that no timer fires after the database is closed. */
  drain(): void {
    while (this.#queue.length > 0) this.#flush()
  }

  #flush(): void {
    clearTimeout(this.#timer)
    const deadline = performance.now() + LONGEST_BATCH_MS
    const queue = this.#queue
    const settle: (() => void)[] = []
    try {
      this.store.transaction(() => {
        for (const write of queue) {
          settle.push(this.#attempt(write))
          if (performance.now() > deadline) break
        }
      })
      this.#queue = queue.slice(settle.length)
      for (const tell of settle) tell()
    } catch (error) {
      this.#queue = []
      for (const { reject } of queue) reject(error)
    }
    this.#timer = this.#queue.length > 0 ? setTimeout(() => this.#flush(), 0) : undefined
  }

  #attempt({ work, resolve, reject }: Write): () => void {
    try {
      const result = this.store.transaction(work)
      return () => resolve(result)
    } catch (error) {
      if (isStorageError(error)) throw error
      return () => reject(error)
    }
  }
}
