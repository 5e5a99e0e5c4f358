import type { ReadOptions } from '../../feed/read/read.js'
import { packagePath } from '../../package.js'

export interface TrialTask {
  bytes: Uint8Array
  options: ReadOptions
}

/** A read that takes this long would have had the service ended by its watchdog. */
const LONGEST_TRIAL = 120_000
/** What a terminal or a service manager sends to every process of the service. */
const STOP_SIGNALS = new Set(['SIGTERM', 'SIGINT', 'SIGHUP'])

/**
 * Reads a document in a process of its own, with this one's memory limits, and tells whether that killed it. A process
 * that cannot be started or is told to stop proves nothing. `onBegin` is called when the process gets the document.
 */
export async function trialRead(
  task: TrialTask,
  stopping: AbortSignal,
  onBegin: () => void,
): Promise<'died' | 'survived' | 'unknown'> {
  const { fork } = await import('node:child_process')
  if (stopping.aborted) return 'unknown'
  return new Promise((resolve) => {
    let begun = false
    const child = fork(packagePath('dist/poll/crash/trial-process.js'), {
      execArgv: process.execArgv.filter((flag) => /^--(max[-_].*size|stack[-_]size)=/.test(flag)),
      serialization: 'advanced',
      stdio: ['ignore', 'ignore', 'ignore', 'ipc'],
      timeout: LONGEST_TRIAL,
      killSignal: 'SIGKILL',
      signal: stopping,
    })
    child.once('message', () => {
      begun = true
      onBegin()
      child.send(task, () => {})
    })
    child.on('error', () => resolve('unknown'))
    child.once('exit', (code, signal) => {
      if (!begun || STOP_SIGNALS.has(signal ?? '')) resolve('unknown')
      else resolve(code === 0 ? 'survived' : 'died')
    })
  })
}
