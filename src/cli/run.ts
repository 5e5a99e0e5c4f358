import { once } from 'node:events'
import { createRequire } from 'node:module'
import { setTimeout as sleep } from 'node:timers/promises'
import { setFlagsFromString } from 'node:v8'
import type { Command } from 'commander'
import { freezeYoungHeap } from '../service/young-heap.js'
import { progress } from './terminal/progress.js'

/** Whatever is still going on after a signal or a failure, the process is gone by then. */
const LAST_MOMENT = 9500
/** Left alone, V8 lets garbage pile up to four times the live heap, which a small VPS cannot spare. */
const HEAP_GROWTH_PERCENT = 30

export function register(program: Command): void {
  program
    .command('run')
    .description('poll the feeds and publish their items; a bot token is enough to start')
    .option('--once', 'poll once, send what is due, and exit')
    .option('--dry-run', 'show posts on the terminal; needs no token and stores nothing')
    .option('--feed <url...>', 'publish these feeds instead of those in the config file')
    .option('--chat <chat>', 'the channel to post to: @name, t.me/name or an id')
    .option('--hold <duration>', 'how long an item waits before its re-check, such as 15m')
    .option('--backlog <count>', 'post this many of the newest items that each feed already holds')
    .action(async (_options, command: Command) => {
      // Signals are taken before the service is loaded, so that an early one does not kill it.
      const stop = new AbortController()
      let reload = () => {}
      for (const signal of ['SIGTERM', 'SIGINT']) process.on(signal, () => stop.abort())
      process.on('SIGHUP', () => stop.signal.aborted || reload())
      const failures: unknown[] = []
      const cutShort = exitIfStopDrags(stop.signal, failures)

      setFlagsFromString(`--heap-growing-percent=${HEAP_GROWTH_PERCENT}`)
      // Loading these grows the young heap to its limit. The rest would double it once more.
      loadAhead('got', '../telegram/api.js', '../telegram/bot-api-transport.js')
      freezeYoungHeap()
      loadAhead('../service/run.js')
      const { runService } = await import('../service/run.js')
      const polling = progress('Polling feeds')
      const service = runService(command.optsWithGlobals(), {
        stop,
        failures,
        onReload: (handler) => {
          reload = handler
        },
        onProgress: (done, total) => (done < total ? polling.update(done, total) : polling.finish()),
      })
      await Promise.race([service, cutShort])
    })
}

/** Rejects with the first failure, if there was one, so that the process does not end in silence and with exit 0. */
async function exitIfStopDrags(stopping: AbortSignal, failures: unknown[]): Promise<void> {
  await once(stopping, 'abort')
  await sleep(LAST_MOMENT, undefined, { ref: false })
  setImmediate(() => process.exit())
  if (failures.length > 0) throw failures[0]
}

/** `import` waits for a thread at each of some 700 files, and `require` does not. That saves a sixth of the start. */
function loadAhead(...modules: string[]): void {
  const require = createRequire(import.meta.url)
  if ('require_module' in process.features && process.features.require_module) for (const name of modules) require(name)
}
