import { type Config, type ConfigFlags, loadConfig } from '../config/load.js'
import { UsageError } from '../errors.js'
import { createLog } from '../log.js'
import { explainStorageError, holdsData } from '../store/sqlite/database.js'
import { postBacklog } from './backlog.js'
import { chatTitle } from './chat-title.js'
import { sentenceOf } from './log-sentences.js'
import { runOnce } from './once.js'
import { effectiveConfig, openService } from './open.js'
import { runUntilStopped } from './run-until-stopped.js'
import { limitYoungHeap } from './young-heap.js'

export type RunFlags = ConfigFlags & { once?: boolean }

export interface RunHooks {
  stop: AbortController
  /** Takes what goes wrong, for a caller that cannot wait for the end. */
  failures: unknown[]
  onReload: (reload: () => void) => void
  onProgress: (done: number, total: number) => void
}

/** A single run waits this long for a host's next turn, and leaves the feeds behind a longer wait to the next run. */
const TURN_PATIENCE = 30_000

const NOTHING_TO_GO_ON =
  'There is no bot token and no feed. Get a token from @BotFather, set FEEDGATE_TELEGRAM_TOKEN and start again: ' +
  'the bot then leads the way. Or write a config with "feedgate init", or try a feed with --dry-run --feed URL.'

/** The service from start to end. Rejects with whatever ended it, other than a signal. */
export async function runService(flags: RunFlags, hooks: RunHooks): Promise<void> {
  const { stop, failures, onReload, onProgress } = hooks
  const dryRun = flags.dryRun ?? false
  const load = () => effectiveConfig(loadConfig(flags), dryRun)
  const config = load()
  if (isBlank(config)) throw new UsageError(NOTHING_TO_GO_ON)
  let nameOfChat = (chat: string) => chat
  const log = createLog(config, undefined, (entry) => sentenceOf(entry, nameOfChat))
  const fail = (error: unknown) => {
    failures.push(explainStorageError(error, config.database))
    stop.abort()
  }

  try {
    const { parts, close } = await openService(config, log, dryRun)
    limitYoungHeap()
    nameOfChat = (chat) => chatTitle(parts.chats, chat)
    parts.poller.on('error', fail)
    parts.outbox.on('error', fail)
    if (flags.once) parts.poller.turnPatience = TURN_PATIENCE
    const stopping = stop.signal
    const check = dryRun ? undefined : await (await import('./start-check.js')).StartCheck.create(parts, stopping)
    const backlog = async () => (flags.backlog === undefined ? undefined : postBacklog(parts, stopping))
    if (flags.once) {
      const run = async () => {
        await check?.beforeSingleRun()
        await backlog()
        await runOnce(parts, stopping, onProgress)
      }
      await run().catch(fail)
    } else {
      const checkChats = async (onTokenTried?: () => void) => (check ? check.run(onTokenTried) : onTokenTried?.())
      await runUntilStopped(parts, { stopping, fail, load, onReload, checkChats, backlog })
        .then(() => parts.store.settings.remove('heartbeat'))
        .catch(fail)
    }
    await close()
    if (!flags.once) log.info('stopped')
  } catch (error) {
    fail(error)
  }
  if (failures.length > 0) throw failures[0]
}

/** With no config file, no feeds and no database, the user has most likely forgotten something. */
function isBlank({ path, feeds, telegram, database }: Config): boolean {
  return path === null && feeds.length === 0 && telegram.token === undefined && !holdsData(database)
}
