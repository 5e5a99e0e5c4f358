import { setImmediate as breathe } from 'node:timers/promises'
import type { Desk } from './desk.js'
import { inRows } from './screen.js'

const BATCH = 50

/** Makes many changes in short transactions, between which polls, posts and other commands get their turn. */
export async function inBatches<T>(
  { store, stopping }: Desk,
  all: T[],
  change: (each: T) => void,
  onProgress?: (done: number) => Promise<void>,
): Promise<void> {
  for (const [index, batch] of inRows(all, BATCH).entries()) {
    stopping.throwIfAborted()
    store.transaction(() => batch.forEach(change))
    await onProgress?.(index * BATCH + batch.length)
    await breathe()
  }
}
