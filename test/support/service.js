// The built command, run as a process in a folder of its own.
import { spawn } from 'node:child_process'
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { fileURLToPath } from 'node:url'
import { stringify } from 'smol-toml'
import { startBotApi } from './bot-api.js'
import { startSite } from './site.js'
import { until } from './until.js'

const BUILT_COMMAND = [process.execPath, fileURLToPath(new URL('../../dist/cli/main.js', import.meta.url))]
const alive = new Set()
process.on('exit', () => {
  for (const child of alive) child.kill('SIGKILL')
})

export class Service {
  /** Standard output and error of every `start` so far. */
  output = ''
  /** The latest `start`: `{ child, exited, stdout, stderr }`, and `code` and `signal` once it has ended. */
  process = undefined
  #started = []

  /** Without `config`, no config file is written. `command` is the program and its leading arguments. */
  constructor({ config, env = {}, command = BUILT_COMMAND } = {}) {
    this.folder = mkdtempSync(join(tmpdir(), 'feedgate-'))
    this.env = env
    this.command = command
    if (config) this.configure(config)
  }

  path(name) {
    return join(this.folder, name)
  }

  /** Merges `changes` into config.toml: tables key by key, anything else whole. `undefined` removes a key. */
  configure(changes) {
    this.config = merge(this.config, changes)
    writeFileSync(this.path('config.toml'), stringify(this.config))
  }

  /** Starts `feedgate run` and returns at once. */
  start(args = [], options = {}) {
    this.process = this.#spawn(['run', ...args], options)
    for (const stream of [this.process.child.stdout, this.process.child.stderr]) {
      stream.on('data', (text) => {
        this.output += text
      })
    }
    return this.process
  }

  signal(name) {
    this.process.child.kill(name)
  }

  /** Resolves to `{ code, signal, stdout, stderr }`. */
  stop(signal = 'SIGTERM') {
    this.signal(signal)
    return this.process.exited
  }

  kill() {
    return this.stop('SIGKILL')
  }

  async restart(signal) {
    await this.stop(signal)
    return this.start()
  }

  /** Runs a command to its end: `{ code, signal, stdout, stderr }`. Options: `env`, `input`. */
  cli(args, options = {}) {
    return this.#spawn(args, options).exited
  }

  /** What `feedgate posts --json` lists, in one state if given. */
  async posts(state) {
    const { code, stdout, stderr } = await this.cli(['posts', '--json', ...(state ? ['--state', state] : [])])
    if (code !== 0) throw new Error(`feedgate posts exited with ${code}: ${stderr}`)
    return JSON.parse(stdout)
  }

  /** Waits for a condition, which may be async, and returns its value. A time-out shows the service's output. */
  until(condition, timeout) {
    return until(condition, { timeout, explain: () => `Output of the service:\n${this.output.slice(-4000)}` })
  }

  async close() {
    for (const { child } of this.#started) child.kill('SIGKILL')
    await Promise.all(this.#started.map(({ exited }) => exited))
    rmSync(this.folder, { recursive: true, force: true })
  }

  #spawn(args, { env, input }) {
    const [program, ...leading] = this.command
    const isSetting = (name) => /^(FEEDGATE_|NOTIFY_SOCKET$|WATCHDOG_)|_PROXY$/i.test(name)
    const inherited = Object.fromEntries(Object.entries(process.env).filter(([name]) => !isSetting(name)))
    const child = spawn(program, [...leading, ...args], {
      cwd: this.folder,
      env: { ...inherited, ...this.env, ...env },
    })
    const started = { child, stdout: '', stderr: '' }
    for (const name of ['stdout', 'stderr']) {
      child[name].setEncoding('utf8').on('data', (text) => {
        started[name] += text
      })
    }
    // A command may exit without reading its input.
    child.stdin.on('error', () => {}).end(input)
    alive.add(child)
    started.exited = new Promise((resolve, reject) => {
      child.on('error', reject).on('close', (code, signal) => {
        alive.delete(child)
        Object.assign(started, { code, signal })
        resolve({ code, signal, stdout: started.stdout, stderr: started.stderr })
      })
    })
    this.#started.push(started)
    return started
  }
}

/**
 * A site with one feed, a Bot API with one channel, and a service set to join them at a quick pace.
 * `config` is merged over that set-up; it may be a function of `{ telegram, site, feed, channel }`.
 *
 *     const { feed, channel, start, until, close } = await createWorld({ defaults: { hold: '2s' } })
 *     onTestFinished(close)
 *     await start()
 *     feed.publish('Bridge reopens')
 *     await until(() => channel.texts.length === 1)
 */
export async function createWorld(config = {}, serviceOptions = {}) {
  const [telegram, site] = await Promise.all([startBotApi(), startSite()])
  const feed = site.addFeed()
  const parts = { telegram, site, feed, channel: telegram.channel }
  const service = new Service({
    ...serviceOptions,
    config: {
      database: 'feedgate.db',
      telegram: { token: telegram.token, api_root: telegram.url },
      defaults: { chat: '@news', poll_every: '1s', hold: '500ms', post_gap: '10ms' },
      feeds: [{ url: feed.url }],
    },
  })
  service.configure(typeof config === 'function' ? config(parts) : config)
  return {
    ...parts,
    service,
    until: (condition, timeout) => service.until(condition, timeout),
    posts: (state) => service.posts(state),
    cli: (args, options) => service.cli(args, options),
    /** Starts the service and waits until it has asked for each configured feed of the site: later stories are new. */
    async start(args, options) {
      const earlier = site.requests.length
      const started = service.start(args, options)
      const urls = (service.config.feeds ?? []).map(({ url }) => url).filter((url) => url.startsWith(site.url))
      const wasPolled = (url) => site.requests.slice(earlier).some(({ path }) => site.url + path === url)
      await service.until(() => {
        if (urls.every(wasPolled)) return true
        if (started.code !== undefined) throw new Error(`feedgate exited with ${started.code}: ${started.stderr}`)
        return false
      })
    },
    async close() {
      await service.close()
      await Promise.all([telegram.close(), site.close()])
    },
  }
}

export function merge(base, changes) {
  const isTable = (value) => value?.constructor === Object
  const merged = { ...base }
  for (const [key, value] of Object.entries(changes)) {
    if (value === undefined) delete merged[key]
    else merged[key] = isTable(value) ? merge(merged[key], value) : value
  }
  return merged
}
