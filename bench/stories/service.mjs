// The built service inside this process. Nothing else in the simulation imports from it.
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { stringify } from 'smol-toml'
import { loadConfig } from '../../dist/config/load.js'
import { systemClock } from '../../dist/domain/clock.js'
import { HttpClient } from '../../dist/http/client.js'
import { createLog } from '../../dist/log.js'
import { cleanUp } from '../../dist/service/housekeeping.js'
import { buildParts } from '../../dist/service/parts.js'
import { Scheduler } from '../../dist/service/scheduler.js'
import { Store } from '../../dist/store/store.js'

export class Service {
  /** Log lines, parsed. */
  log = []
  errors = []
  #store = new Store(':memory:')
  #parts
  #scheduler
  #config

  constructor({ web, telegram, logLevel }) {
    Object.assign(this, { telegram, logLevel })
    HttpClient.prototype.request = (url, options) => web.request(url, options)
  }

  /** Reads the config as from its file, and reloads it if the service runs. */
  configure({ defaults, feeds }) {
    const folder = mkdtempSync(join(tmpdir(), 'feedgate-stories-'))
    try {
      const config = join(folder, 'config.toml')
      const telegram = { token: '1:simulated', admins: [111] }
      writeFileSync(config, stringify({ telegram, log: { level: this.logLevel }, defaults, feeds }))
      this.#config = loadConfig({ config }, {})
    } finally {
      rmSync(folder, { recursive: true })
    }
    this.#parts?.reconfigure(this.#config)
  }

  start() {
    const log = createLog(this.#config, { write: (line) => this.#logged(JSON.parse(line)) })
    const base = { store: this.#store, transport: this.telegram, clock: systemClock, log, dryRun: false }
    this.#parts = buildParts(this.#config, base)
    for (const part of [this.#parts.poller, this.#parts.outbox]) {
      part.on('error', (error) => this.errors.push(error.stack))
    }
    this.#scheduler = new Scheduler(this.#parts)
  }

  async stop() {
    const parts = this.#parts
    this.#scheduler = undefined
    parts.poller.stop()
    await parts.outbox.stop(5000)
    parts.http().close()
    await parts.reader.close()
  }

  tick() {
    this.#scheduler?.tick()
  }

  cleanUp() {
    return cleanUp(this.#store, Date.now())
  }

  setPaused(paused) {
    for (const { id } of this.#parts.subscriptions.all()) this.#parts.subscriptions.setPaused(id, paused)
  }

  /** Presses Approve on every card, except where it warns that readers have had the story. */
  approveAll() {
    const { posts, reports } = this.#store
    for (const { id, reason, subscriptionId } of [...reports.posts({ state: 'review' })]) {
      if (reason.code === 'back-after-deletion') continue
      const options = this.#parts.subscriptions.get(subscriptionId)?.options
      posts.report(posts.get(id), { kind: 'approve', admin: 111 }, options, Date.now())
    }
  }

  get hasHeldPosts() {
    return this.#store.reports.countPosts('held', 1) > 0
  }

  /** The service's own account, which is shown in a replay and never judged. */
  posts() {
    return [...this.#store.reports.posts({})]
  }

  close() {
    this.#store.close()
  }

  #logged(line) {
    this.log.push(line)
    if (line.err) this.errors.push(`${line.msg}: ${line.err.stack}`)
  }
}
