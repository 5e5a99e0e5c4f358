import { setImmediate as yieldToEventLoop } from 'node:timers/promises'
import type { ViewServices } from './services.js'

const BATCH_TIME = 20

/** Makes many changes in short transactions, so that polls, posts and other commands can run between them. */
export async function inBatches<T>(
  { store, stopping }: Pick<ViewServices, 'store' | 'stopping'>,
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
