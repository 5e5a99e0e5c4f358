import { type Config, type ConfigFlags, loadConfig } from '../config/load.js'
import { UsageError } from '../errors.js'
import { createLog } from '../log.js'
import { explainStorageError, holdsData } from '../store/sqlite/database.js'
import { BAD_TOKEN } from '../telegram/bad-token.js'
import { runOnce } from './once.js'
import { effectiveConfig, openService } from './open.js'
import type { Parts } from './parts.js'
import { runUntilStopped } from './run-until-stopped.js'

export type RunFlags = ConfigFlags & { once?: boolean }

export interface RunHooks {
  stop: AbortController
  onReload: (reload: () => void) => void
  onProgress: (done: number, total: number) => void
}

/** A single run waits this long for a host's next turn, and leaves the feeds behind a longer wait to the next run. */
const TURN_PATIENCE = 30_000

const NO_FEEDS =
  'There is no feed to publish. Pass --feed URL --chat @channel, write a config with "feedgate init", ' +
  'or set telegram.admins and subscribe from the chat.'

/** The service from start to end. Rejects with whatever ended it, other than a signal. */
export async function runService(flags: RunFlags, { stop, onReload, onProgress }: RunHooks): Promise<void> {
  const dryRun = flags.dryRun ?? false
  const load = () => effectiveConfig(loadConfig(flags), dryRun)
  const config = load()
  if (isBlank(config)) throw new UsageError(NO_FEEDS)
  const log = createLog(config)
  const failures: unknown[] = []
  const fail = (error: unknown) => {
    failures.push(error)
    stop.abort()
  }

  try {
    const { parts, close } = await openService(config, log, dryRun)
    parts.poller.on('error', fail)
    parts.outbox.on('error', fail)
    if (flags.once) parts.poller.turnPatience = TURN_PATIENCE
    const stopping = stop.signal
    const verified = verifyToken(parts, stopping).catch(fail)
    const running = flags.once
      ? verified.then(() => runOnce(parts, stopping, onProgress))
      : runUntilStopped(parts, { stopping, fail, load, onReload }).then(() => parts.store.settings.remove('heartbeat'))
    await running.catch(fail)
    await close()
    if (!flags.once) log.info('stopped')
  } catch (error) {
    fail(error)
  }
  if (failures.length > 0) throw explainStorageError(failures[0], config.database)
}

/** With no config file, no feeds and no database, the user has most likely forgotten something. */
function isBlank({ path, feeds, telegram, database }: Config): boolean {
  return path === null && feeds.length === 0 && telegram.token === undefined && !holdsData(database)
}

/** A bad token ends the service at once, and not at its first post. A Telegram outage does not. */
async function verifyToken({ transport, log }: Parts, stopping: AbortSignal): Promise<void> {
  const reply = await transport.ping()
  if (reply.kind === 'bad-token') throw new UsageError(BAD_TOKEN)
  if (reply.kind !== 'ok' && !stopping.aborted)
    log.warn(`Telegram does not answer yet; posts will wait for it: ${reply.error}`)
}
