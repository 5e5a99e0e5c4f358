import { setImmediate as yieldToEventLoop } from 'node:timers/promises'
import type { Desk } from '../context.js'

const BATCH_TIME = 20

/** Makes many changes in short transactions, between which polls, posts and other commands get their turn. */
export async function inBatches<T>(
  { store, stopping }: Desk,
  all: T[],
  change: (each: T) => void,
  onProgress?: (done: number) => Promise<void>,
): Promise<void> {
  for (let done = 0; done < all.length; await yieldToEventLoop()) {
    stopping.throwIfAborted()
    const until = performance.now() + BATCH_TIME
    store.transaction(() => {
      do change(all[done++] as T)
      while (done < all.length && performance.now() < until)
    })
    await onProgress?.(done)
  }
}
