import { once } from 'node:events'
import type { Config } from '../config/load.js'
import { messageOf } from '../errors.js'
import { reconfigureLog } from '../log.js'
import { isStorageError } from '../store/database.js'
import { keepHouse } from './housekeeping.js'
import type { Parts } from './parts.js'
import { Schedule, TICK } from './schedule.js'
import { notifier } from './systemd.js'

export interface Controls {
  /** Fires on a signal, or after `fail`. */
  stopping: AbortSignal
  /** Ends the service with this error. */
  fail: (error: unknown) => void
  /** Reads the config again. */
  load: () => Config
  onReload: (reload: () => void) => void
}

const HOURLY = '17 * * * *'

/** Runs until `stopping` fires. */
export async function runForever(parts: Parts, controls: Controls): Promise<void> {
  const { store, clock, log, subscriptions } = parts
  const { stopping, fail } = controls
  const systemd = notifier(process.env, (message) => log.warn(message))
  const schedule = new Schedule(parts)
  const { http } = parts.config()
  const web = http && (await (await import('../web/server.js')).startServer(http.listen, parts, schedule))
  const tick = () => {
    try {
      schedule.tick()
      if (schedule.problem() === null) systemd.alive()
    } catch (error) {
      fail(error)
    }
  }

  log.info({ feeds: subscriptions.feedIds().length, subscriptions: subscriptions.all().length }, 'started')
  // Not node-cron, which stalls when the clock is set back and replays every second when it is set forward.
  const ticker = setInterval(tick, TICK)
  tick()
  const { schedule: cron } = await import('node-cron')
  const housekeeping = cron(HOURLY, () => keepHouse(store, clock.now(), stopping).catch(fail), { noOverlap: true })
  const bot = parts.dryRun ? undefined : startAdminBot(parts, controls)
  controls.onReload(() => {
    systemd.reloading()
    reload(parts, controls)
    tick()
    systemd.ready()
  })
  systemd.ready()

  if (!stopping.aborted) await once(stopping, 'abort')
  systemd.stopping()
  clearInterval(ticker)
  await web?.close()
  await housekeeping.destroy()
  await bot
}

/** Loaded once polling is under way, so that the first poll does not wait for it. */
function startAdminBot(parts: Parts, { stopping, fail }: Controls): Promise<void> {
  return import('../admin/bot.js').then(({ runAdminBot }) => runAdminBot(parts, stopping, fail)).catch(fail)
}

function reload({ config, reconfigure, log }: Parts, { load, fail }: Controls): void {
  try {
    const [old, next] = [config(), load()]
    // These are in use: an open file, a socket, the bot's identity.
    const { token, api_root, proxy } = old.telegram
    const telegram = { ...next.telegram, token, api_root, proxy }
    const kept = { database: old.database, telegram, http: old.http, log: { ...next.log, file: old.log.file } }
    reconfigure({ ...next, ...kept })
    reconfigureLog(log, next)
    const differs = (key: keyof typeof kept) => stable(kept[key]) !== stable(next[key])
    const waiting = (Object.keys(kept) as (keyof typeof kept)[]).filter(differs)
    if (waiting.length > 0) log.warn({ sections: waiting }, 'some changes take effect only after a restart')
    log.info({ feeds: next.feeds.length }, 'the config is reloaded')
  } catch (error) {
    if (isStorageError(error)) fail(error)
    else log.error(`The config is refused, and the old one stays. ${messageOf(error)}`)
  }
}

const stable = (value: unknown) => JSON.stringify(value)
