// The service inside the test's own process, on a clock that the test moves. SQLite and HTTP are real.
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { setTimeout as sleep } from 'node:timers/promises'
import { stringify } from 'smol-toml'
import { onTestFinished } from 'vitest'
import { loadConfig } from '../../src/config/load.js'
import { createLog } from '../../src/log.js'
import { buildParts } from '../../src/service/parts.js'
import { Scheduler } from '../../src/service/scheduler.js'
import { Store } from '../../src/store/store.js'
import { createApi } from '../../src/telegram/api.js'
import { TelegramTransport } from '../../src/telegram/bot-api-transport.js'
import { parseDuration } from '../../src/text/duration.js'
import { startBotApi } from './bot-api.js'
import { merge } from './service.js'
import { startSite } from './site.js'

const ms = (duration) => (typeof duration === 'number' ? duration : parseDuration(duration))

/**
 * One feed polled every minute with a hold of 10 minutes, unless `config` (or a function of the rig) says otherwise.
 * Nothing runs until `start`. It is closed with the test, unless `finished` takes that over.
 */
export async function createRig(config = {}, { at = Date.now(), finished = onTestFinished } = {}) {
  const [telegram, site] = await Promise.all([startBotApi(), startSite()])
  const rig = new Rig(telegram, site, at)
  finished(() => rig.close())
  rig.configure({
    telegram: { token: telegram.token, api_root: telegram.url },
    defaults: { chat: '@news', poll_every: '1m', hold: '10m', post_gap: 0 },
    feeds: [{ url: rig.feed.url }],
  })
  rig.configure(typeof config === 'function' ? config(rig) : config)
  return rig
}

class Rig {
  folder = mkdtempSync(join(tmpdir(), 'feedgate-'))
  logLines = []
  #skipped = 0
  #jumped
  #errors = []

  constructor(telegram, site, at) {
    Object.assign(this, { telegram, site, channel: telegram.channel, feed: site.addFeed() })
    this.#jumped = at - Date.now()
    this.clock = {
      now: () => Date.now() + this.#skipped + this.#jumped,
      elapsed: () => performance.now() + this.#skipped,
    }
  }

  /** Merges into the config, and reloads it if the service runs. */
  configure(changes) {
    this.config = merge(this.config, changes)
    writeFileSync(join(this.folder, 'config.toml'), stringify(this.config))
    this.parts?.reconfigure(this.#load())
  }

  /** Publishes a story dated by the rig's clock. */
  publish(title, fields = {}, feed = this.feed) {
    this.#skipped += 1000
    return feed.publish(title, { date: new Date(this.clock.now()), ...fields })
  }

  async start(flags = {}) {
    const config = this.#load(flags)
    const log = createLog(config, { write: (line) => this.logLines.push(JSON.parse(line)) })
    this.store = new Store(config.database)
    const transport = new TelegramTransport(await createApi(config))
    this.parts = buildParts(config, { store: this.store, transport, clock: this.clock, log, dryRun: false })
    for (const part of [this.parts.poller, this.parts.outbox]) part.on('error', (error) => this.#errors.push(error))
    this.scheduler = new Scheduler(this.parts)
    await this.settle()
    return this
  }

  async stop() {
    const { parts } = this
    this.parts = undefined
    parts?.poller.stop()
    await parts?.outbox.stop(0)
    parts?.http().close()
    await parts?.reader.close()
    parts?.store.close()
  }

  /** Ticks, and waits until nothing more is to be done at this time. */
  async settle() {
    for (let round = 0; round < 2; round++) {
      this.scheduler.tick()
      while ((this.parts.poller.pending > 0 || this.parts.outbox.busy) && this.#errors.length === 0) await sleep(2)
      if (this.#errors.length > 0) throw this.#errors[0]
    }
  }

  /** Lets a time pass, with no tick. */
  skip(duration) {
    this.#skipped += ms(duration)
  }

  /** Lets each of these times pass in turn, with the service catching up after each if it runs. */
  async pass(...durations) {
    for (const duration of durations) {
      this.skip(duration)
      if (this.parts) await this.settle()
    }
  }

  /** Sets the time of day forward or back while no time passes. */
  async jump(delta) {
    this.#jumped += delta
    await this.settle()
  }

  get posts() {
    return [...this.store.reports.posts({})]
  }

  /** The newest post with this title. */
  post(title) {
    return this.posts.findLast((post) => post.title === title)
  }

  /** Its state and reason, as in "withdrawn: left-feed". */
  fate(title) {
    const post = this.post(title)
    return post && `${post.state}: ${post.reason.code}`
  }

  /** Does what an admin's button does to the newest post with this title. */
  decide(title, kind) {
    const post = this.store.posts.get(this.post(title).id)
    const { options } = this.parts.subscriptions.get(post.subscriptionId)
    this.store.posts.report(post, { kind, admin: 111 }, options, this.clock.now())
  }

  /** The first line of each message that stands in the chat. */
  headlines(chat = this.channel) {
    return chat.texts.map((text) => text.split('\n')[0])
  }

  get alerts() {
    return this.store.alerts.active().map(({ alert }) => alert.code)
  }

  async close() {
    await this.stop()
    await Promise.all([this.telegram.close(), this.site.close()])
    rmSync(this.folder, { recursive: true, force: true })
  }

  #load(flags) {
    return loadConfig({ ...flags, config: join(this.folder, 'config.toml') }, {})
  }
}
