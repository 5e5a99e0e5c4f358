import { parentPort, workerData } from 'node:worker_threads'
import { UsageError } from '../../errors.js'
import { type Trained, train } from './train.js'

/** An error loses its class between threads, so a UsageError is sent as its message. */
export type WorkerAnswer = { trained: Trained } | { refusal: string }

function answer(): WorkerAnswer {
  try {
    return { trained: train(workerData, { chronological: true }) }
  } catch (error) {
    if (error instanceof UsageError) return { refusal: error.message }
    throw error
  }
}

parentPort?.postMessage(answer())
