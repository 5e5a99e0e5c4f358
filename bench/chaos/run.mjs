// One run: the built service as a process, between a newsroom and a Bot API that both misbehave.
import { cpSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { setTimeout as sleep } from 'node:timers/promises'
import { startBotApi } from '../../test/support/bot-api.js'
import { Service } from '../../test/support/service.js'
import { startSite } from '../../test/support/site.js'
import { seeded } from '../random.mjs'
import { judge, numberOf } from './judge.mjs'
import { FEED_KINDS, Newsroom } from './newsroom.mjs'
import { Trouble } from './trouble.mjs'

const FEEDS = FEED_KINDS.length
const CHATS = 8
const HOLD = 3000
const RENAMED = 0.2
const WITHDRAWN = 0.15
const OUTAGE_EVERY = 8000
/** In each feed. */
const HABIT_EVERY = 8000
const HUMAN_POST_EVERY = 3000
/** The rest come at a random moment, start-up included. */
const KILL_AIMS = {
  'send, landed': 0.2,
  'send, not landed': 0.1,
  'send, landing after the restart': 0.15,
  'look-up, copy made': 0.1,
  'resend, just answered': 0.15,
  'delete, not landed': 0.05,
}
const AIM_FOR = 4000
const LONGEST_DRAIN = 300_000
/** Covers the service's look for late landings a minute after a doubtful send. */
const LONGEST_TIDYING = 75_000
const WAITING = ['held', 'sending', 'unknown']

export async function runChaos(settings) {
  const [telegram, site] = await Promise.all([startBotApi(), startSite()])
  const run = new Run(telegram, site, settings)
  try {
    return await run.play()
  } finally {
    await run.close()
    await Promise.all([telegram.close(), site.close()])
  }
}

class Run {
  kills = {}
  /** Ends of the service that were not kills. */
  crashes = []
  #timers = new Set()

  constructor(telegram, site, settings) {
    Object.assign(this, { telegram, settings, newsroom: new Newsroom(site, settings.seed) })
    // Each chat takes three feeds, so a third of the feeds go to two chats.
    this.chats = Array.from({ length: CHATS }, (_, index) => ({
      name: `@chat${index}`,
      channel: telegram.addChannel({ username: `chat${index}` }),
      feeds: [index, index + CHATS, (index + 2 * CHATS) % FEEDS],
      deletes: index % 2 === 0,
    }))
    const feeds = this.chats.flatMap(({ name, feeds, deletes }) =>
      feeds.map((feed) => ({ url: this.newsroom.urls[feed], chat: name, on_removed: deletes ? 'delete' : 'keep' })),
    )
    this.service = new Service({
      config: {
        telegram: { token: telegram.token, api_root: telegram.url, ...settings.telegram },
        defaults: { poll_every: '1s', hold: `${HOLD}ms`, post_gap: '50ms' },
        // The page of a story that has scrolled off is on loopback too.
        fetch: { allow_private: true },
        feeds,
      },
    })
  }

  async play() {
    const began = Date.now()
    this.#start()
    // What a feed holds at its first poll is backlog. A second fetch shows that the first is stored.
    const fetchesOf = (feed) => this.newsroom.fetches.filter((fetch) => fetch.feed === feed).length
    await this.service.until(() => this.newsroom.urls.every((_, feed) => fetchesOf(feed) >= 2), 120_000)
    const trouble = this.#makeTrouble()
    this.#planNews()
    await this.#kill(trouble)
    while (this.#timers.size > 0) await sleep(100)
    trouble.active = false
    const findings = await this.#settle(trouble)
    if (this.settings.keep) this.#keep(this.settings.keep)

    const { stories, outages } = this.newsroom
    const faultLines = this.service.output.split('\n').filter((line) => line.includes('"stack"'))
    return {
      findings: { ...findings, crashes: [...this.crashes, ...faultLines] },
      stories: stories.filter(({ old }) => !old).length,
      renamed: stories.filter(({ titles }) => titles.length > 1).length,
      withdrawn: stories.filter(({ withdrawnAt }) => withdrawnAt).length,
      messages: this.chats.reduce((sum, { channel }) => sum + channel.texts.length, 0),
      outages,
      kills: this.kills,
      onSends: trouble.onSends,
      onOtherCalls: trouble.onOtherCalls,
      copies: this.telegram.admin.history.filter((message) => message.forward_origin).length,
      copiesLeft: this.telegram.admin.messages.filter((message) => message.forward_origin).length,
      seconds: Math.round((Date.now() - began) / 1000),
    }
  }

  close() {
    for (const timer of this.#timers) clearTimeout(timer)
    return this.service.close()
  }

  #start() {
    this.service.start().exited.then(({ code, signal, stderr }) => {
      if (signal !== 'SIGKILL') this.crashes.push(`exit ${code ?? signal}: ${stderr.slice(-300)}`)
    })
  }

  #after(delay, action) {
    const timer = setTimeout(() => {
      this.#timers.delete(timer)
      action()
    }, delay)
    this.#timers.add(timer)
  }

  /** Some stories change just while their send is in doubt. */
  #makeTrouble() {
    const { seed } = this.settings
    const random = seeded(seed, 'doubts')
    return new Trouble(this.telegram, seeded(seed, 'faults'), (text) => {
      const change = random.among({ rename: 0.2, withdraw: 0.1 })
      const story = this.newsroom.stories[numberOf(text)]
      if (change) this.#after(random.between(0, 3000), () => this.newsroom[change](story))
    })
  }

  #planNews() {
    const { newsroom } = this
    const { seed, stories, duration } = this.settings
    const random = seeded(seed, 'news')
    const anyFeed = () => Math.floor(random.between(0, FEEDS))
    const atRandom = (action) => this.#after(random.between(0, duration), action)
    for (let count = 0; count < stories; count++) {
      const feed = anyFeed()
      // Changes fall before, around and after the end of the hold.
      const changes = Object.entries({ rename: RENAMED, withdraw: WITHDRAWN })
        .filter(([, share]) => random.chance(share))
        .map(([change]) => [change, random.between(0, 3 * HOLD)])
      atRandom(() => {
        const story = newsroom.publish(feed)
        for (const [change, delay] of changes) this.#after(delay, () => newsroom[change](story))
      })
    }
    for (let count = 0; count < duration / OUTAGE_EVERY; count++) {
      const [feed, length] = [anyFeed(), random.between(2000, 15_000)]
      atRandom(() => newsroom.breakDown(feed, length, random))
    }
    for (let count = 0; count < (FEEDS * duration) / HABIT_EVERY; count++) {
      atRandom(() => newsroom.followHabit(count % FEEDS))
    }
    for (let count = 0; count < duration / HUMAN_POST_EVERY; count++) {
      const [{ channel }, deleted] = [random.pick(this.chats), random.chance(0.3)]
      atRandom(() => channel.addHumanPost('A word from the editor', { deleted }))
    }
  }

  /** One kill at a random moment in each equal share of the run. */
  async #kill(trouble) {
    const { seed, kills, duration } = this.settings
    const random = seeded(seed, 'kills')
    const began = Date.now()
    const kill = () => this.service.kill()
    for (let count = 0; count < kills; count++) {
      await sleep(Math.max(began + (random.between(count, count + 1) * duration) / kills - Date.now(), 0))
      const aim = random.among(KILL_AIMS)
      const hit = aim !== undefined && (await trouble.aim(aim, kill, AIM_FOR))
      if (!hit) await kill()
      const name = hit ? aim : 'at random'
      this.kills[name] = (this.kills[name] ?? 0) + 1
      this.#start()
    }
  }

  /** With the faults over, waits for an empty queue, and then a bounded time for edits and deletions. */
  async #settle(trouble) {
    const deadline = Date.now() + LONGEST_DRAIN
    let tidyBy = Infinity
    for (;;) {
      const lookedAt = Date.now()
      await sleep(3000)
      const stored = await this.service.posts()
      const record = this.#record(stored)
      const findings = judge(record)
      const isRead = (_, feed) => record.fetches.filter((each) => each.feed === feed && each.at > lookedAt).length >= 2
      const drained =
        trouble.pending === 0 &&
        this.newsroom.urls.every(isRead) &&
        !stored.some(({ state }) => WAITING.includes(state))
      if (drained) tidyBy = Math.min(tidyBy, Date.now() + LONGEST_TIDYING)
      const untidy = this.settings.awaited.some((kind) => findings[kind].length > 0)
      if ((drained && (!untidy || Date.now() > tidyBy)) || Date.now() > deadline) {
        const stuck = stored.filter(({ state }) => WAITING.includes(state) || state === 'failed')
        return { ...findings, stuck: stuck.map(({ title, chat, reason }) => `${title} in ${chat}: ${reason}`) }
      }
    }
  }

  #record(stored) {
    const { telegram, newsroom } = this
    const chats = this.chats.map(({ channel, ...chat }) => {
      const calls = telegram.callsOf('sendMessage').filter(({ params }) => telegram.chat(params.chat_id) === channel)
      const sentAt = new Map(calls.map(({ result, at }) => [result?.message_id, at]))
      return {
        ...chat,
        sends: calls.map(({ at, params }) => ({ at, text: params.text })),
        messages: channel.history
          .filter(({ own }) => own)
          .map(({ message_id: id, text, deleted }) => ({ id, text, deleted, sentAt: sentAt.get(id) })),
      }
    })
    return { stories: newsroom.stories, fetches: newsroom.fetches, chats, stored, hold: HOLD }
  }

  #keep(folder) {
    cpSync(this.service.folder, folder, { recursive: true })
    writeFileSync(join(folder, 'service.log'), this.service.output)
    const calls = this.telegram.calls.map(({ at, method, params, result, error }) =>
      JSON.stringify({ at: new Date(at), method, params, messageId: result?.message_id, error }),
    )
    writeFileSync(join(folder, 'calls.jsonl'), calls.join('\n'))
    const fetches = this.newsroom.fetches.map(({ at, feed, shown, isOldCopy }) =>
      JSON.stringify({ at: new Date(at), feed: FEED_KINDS[feed], isOldCopy, shown: [...shown.keys()] }),
    )
    writeFileSync(join(folder, 'fetches.jsonl'), fetches.join('\n'))
  }
}
