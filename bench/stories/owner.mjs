// The channel's owner: writes the config, edits it while the service runs, and makes posts wait.
import { HOUR, MINUTE } from './time.mjs'

export const CHAT_IDS = { '@first': -1001001, '@second': -1001002, '@third': -1001003 }
const [FIRST, SECOND, THIRD] = Object.keys(CHAT_IDS)
const HOLD = 15 * MINUTE

/** The places that together must get each story once. A place is a chat, or a chat and a topic. */
const audience = (places, holds = [HOLD]) => ({
  places: places.map((place) => place.replace(/@\w+/, (name) => CHAT_IDS[name])),
  shortestHold: Math.min(...holds),
  longestHold: Math.max(...holds),
})

/** Each gives the entries of one feed before and after the edit, and who must get its stories. */
const EDITS = {
  none: () => ({ before: [{ chat: FIRST }], audiences: [audience([FIRST])] }),
  'swap-chats': ({ pick, chance }) => {
    const named = chance(0.5)
    const pair = (one, other) => [
      { ...one, ...(named && { name: 'one' }) },
      { ...other, ...(named && { name: 'other' }), silent: true },
    ]
    const before = pair({ chat: FIRST }, { chat: SECOND })
    const topics = (chat) => pair({ chat, topic: 5 }, { chat, topic: 7 })
    const both = (one, other) => [audience(one), audience(other)]
    return pick([
      { before, after: pair({ chat: SECOND }, { chat: FIRST }), audiences: both([FIRST], [SECOND]) },
      { before, after: before.toReversed(), audiences: both([FIRST], [SECOND]) },
      { before, after: pair({ chat: SECOND }, { chat: THIRD }), audiences: both([FIRST, THIRD], [SECOND]) },
      {
        before: topics(FIRST),
        after: topics(SECOND),
        audiences: both([`${FIRST}/5`, `${SECOND}/5`], [`${FIRST}/7`, `${SECOND}/7`]),
      },
      {
        before: pair({ chat: FIRST }, { chat: SECOND, hold: '30m' }),
        after: pair({ chat: SECOND }, { chat: FIRST, hold: '30m' }),
        audiences: [FIRST, SECOND].map((chat) => audience([chat], [HOLD, 2 * HOLD])),
      },
    ])
  },
  'correct-address': ({ pick }) => ({
    ...EDITS.none(),
    after: [
      {
        chat: FIRST,
        address: pick([
          (url) => `${url}/`,
          (url) => url.replace('http:', 'https:'),
          (url) => url.replace('//', '//www.'),
          (url) => `${url}.xml`,
        ]),
      },
    ],
  }),
  'name-and-id': ({ pick }) => {
    const [byName, byId] = [{ chat: FIRST }, { chat: CHAT_IDS[FIRST] }]
    const [before, after] = pick([
      [[byName, byId], undefined],
      [[byName], [byName, byId]],
      [[byId], [byName, byId]],
      [[byName], [byId]],
      [[byId], [byName]],
    ])
    return { ...EDITS.none(), before, after }
  },
}

/** Each gives the options that it needs, and what happens at the start and the end of each spell of waiting. */
const WAITS = {
  none: () => ({}),
  digest: ({ random }) => ({ options: { digest: `0 */${random.pick([1, 2, 4])} * * *` } }),
  'quiet-hours': ({ start }) => {
    const after = (hours) => new Date(start + hours * HOUR).toISOString().slice(11, 16)
    return { options: { quiet_hours: `${after(2)}-${after(9)}` } }
  },
  review: ({ service }) => ({ options: { review: 'all' }, end: () => service.approveAll(), goesOn: true }),
  pause: ({ service }) => ({ begin: () => service.setPaused(true), end: () => service.setPaused(false) }),
  outage: ({ telegram }) => ({
    begin: () => Object.assign(telegram, { isDown: true }),
    end: () => Object.assign(telegram, { isDown: false }),
  }),
  queue: ({ gap }) => ({ options: { post_gap: `${Math.round((1.3 * gap) / MINUTE)}m` } }),
  restart: ({ service }) => ({ end: () => service.stop().then(() => service.start()) }),
}

export class Owner {
  /** `{ at, what }` */
  deeds = []

  /** `world` has `random`, `time`, `service`, `telegram`, `web`, `start`, and `gap`, the usual time between stories. */
  constructor({ wait = 'none', edit = 'none', options }, servers, world) {
    Object.assign(this, { servers, world, waitName: wait })
    this.wait = WAITS[wait](world)
    this.edit = EDITS[edit](world.random)
    this.deletes = world.random.chance(0.6)
    this.defaults = { ...(this.deletes && { on_removed: 'delete' }), ...options, ...this.wait.options }
  }

  /** Writes the first config, and plans the rest up to `end`, when the last story appears. */
  plan(end) {
    const { random, time, start } = this.world
    const { wait, edit } = this
    this.#configure(edit.before)
    if (edit.after) time.at(start + random.between(0.2, 0.8) * (end - start), () => this.#configure(edit.after))
    const last = wait.goesOn ? end + 6 * HOUR : end
    for (let at = start + HOUR; wait.end && at < last; at += random.between(0.2, 2) * HOUR) {
      if (wait.begin) this.#do(at, `${this.waitName} begins`, wait.begin)
      at += random.between(0.2, 3) * HOUR
      this.#do(at, `${this.waitName} ends`, wait.end)
      this.busyUntil = at
    }
  }

  #do(at, what, action) {
    this.world.time.at(at, () => {
      this.deeds.push({ at: Date.now(), what })
      action()
    })
  }

  #configure(entries) {
    const feeds = this.servers.flatMap((server, index) =>
      entries.map(({ address = (url) => url, name, ...entry }) => {
        const url = address(`http://${server.traits.site}/feed-${index}`)
        this.world.web.add(url, server)
        return { url, ...entry, ...(name && { name: `${name}-${index}` }) }
      }),
    )
    this.deeds.push({ at: Date.now(), what: `config ${JSON.stringify({ defaults: this.defaults, feeds })}` })
    this.world.service.configure({ defaults: this.defaults, feeds })
  }
}
