// The program that `trialRead` starts. It reads one document as the service would, and only its survival matters.
import { ReaderPool } from '../../feed/read/reader-pool.js'
import type { TrialTask } from './trial-read.js'

process.once('disconnect', () => process.exit(0))
process.once('message', async ({ bytes, options }: TrialTask) => {
  await new ReaderPool().read(bytes, options, new Set()).catch(() => {})
  process.exit(0)
})
process.send?.('ready')
