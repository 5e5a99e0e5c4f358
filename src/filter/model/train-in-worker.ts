import { once } from 'node:events'
import { Worker } from 'node:worker_threads'
import { UsageError } from '../../errors.js'
import { packagePath } from '../../package.js'
import type { Example } from './metrics.js'
import type { Trained } from './train.js'
import type { WorkerAnswer } from './train-worker.js'

export { MIN_LABELS_PER_CLASS } from './train.js'
export type { Example, Trained }

/**
 * Trains on a chat's labels, oldest first, in a thread that ends with the job, which gives its memory back.
 * Rejects with a UsageError if the distinct texts are too few, and with an AbortError when `signal` aborts.
 */
export async function trainInWorker(examples: Example[], signal?: AbortSignal): Promise<Trained> {
  signal?.throwIfAborted()
  const worker = new Worker(packagePath('dist/filter/model/train-worker.js'), {
    workerData: examples.map(({ text, label }) => ({ text, label })),
    // Frequent collections free short-lived arrays sooner, which lowers the peak on a small server.
    resourceLimits: { maxYoungGenerationSizeMb: 4 },
  })
  try {
    const [answer] = (await once(worker, 'message', { signal })) as [WorkerAnswer]
    if ('refusal' in answer) throw new UsageError(answer.refusal)
    return answer.trained
  } finally {
    await worker.terminate()
  }
}
