// What goes wrong at the Bot API, and the kills that are aimed at its calls.
import { setTimeout as sleep } from 'node:timers/promises'
import { faults } from '../../test/support/bot-api.js'

const SEND_FAULTS = {
  429: 0.03,
  '500, landed': 0.02,
  '500, not landed': 0.015,
  'dropped reply': 0.03,
  'dropped request': 0.005,
  'late landing': 0.02,
  'very late landing': 0.006,
}
const OTHER_FAULTS = {
  429: 0.02,
  '500, landed': 0.02,
  '500, not landed': 0.02,
  'dropped reply': 0.02,
  'late landing': 0.01,
}
const OTHER_METHODS = /^(forwardMessage|deleteMessages?|editMessageText|getMe|getChat)$/
/** A chat's first post has no known message before it to search from. */
const FIRST_POST_FAULTS = ['dropped reply', 'late landing', '500, not landed', undefined]

/** Where a kill can be aimed: which call it waits for, and what becomes of that call. */
const AIMS = {
  'send, landed': { matches: ({ isPost }) => isPost, lands: 'before' },
  'send, not landed': { matches: ({ isPost }) => isPost, lands: 'never' },
  'send, landing after the restart': { matches: ({ isPost }) => isPost, lands: 'later' },
  'look-up, copy made': { matches: ({ method }) => method === 'forwardMessage', lands: 'before' },
  'resend, just answered': { matches: ({ isResend }) => isResend, lands: 'answered' },
  'delete, not landed': { matches: ({ method }) => method.startsWith('delete'), lands: 'never' },
}

export class Trouble {
  active = true
  /** Counts by name. */
  onSends = {}
  onOtherCalls = {}
  /** Calls that are still to take effect. */
  pending = 0
  #tried = new Set()
  #begun = new Set()
  #armed

  /** `onDoubt` is given the text of each post whose send is left in doubt. */
  constructor(telegram, random, onDoubt) {
    Object.assign(this, { telegram, random, onDoubt })
    const when = (call) => this.active && (this.#isPost(call) || OTHER_METHODS.test(call.method))
    telegram.inject(/./, (exchange) => this.#meet(exchange), { times: Infinity, when })
  }

  /** Has `kill` called at the next call that fits the aim. Resolves to false if none comes in time. */
  async aim(name, kill, patience) {
    const fired = new Promise((resolve) => {
      this.#armed = { ...AIMS[name], kill, resolve }
    })
    await Promise.race([fired, sleep(patience)])
    const missed = this.#armed !== undefined
    this.#armed = undefined
    return !missed && fired
  }

  #isPost({ method, params }) {
    return method === 'sendMessage' && this.telegram.chat(params.chat_id) !== this.telegram.admin
  }

  async #meet(exchange) {
    const { method, params } = exchange.call
    const isPost = this.#isPost(exchange.call)
    const key = isPost && `${params.chat_id} ${/Story \d+/.exec(params.text)}`
    const isResend = isPost && this.#tried.has(key)
    if (this.#armed?.matches({ method, isPost, isResend })) {
      if (isPost) this.#doubted(key, params.text)
      return this.#strike(exchange)
    }

    const isFirst = isPost && !this.#begun.has(params.chat_id)
    const name = isFirst
      ? FIRST_POST_FAULTS[this.#begun.size % FIRST_POST_FAULTS.length]
      : this.random.among(isPost ? SEND_FAULTS : OTHER_FAULTS)
    if (isPost) this.#begun.add(params.chat_id)
    if (name === undefined) return exchange.reply(await exchange.act())
    const counts = isPost ? this.onSends : this.onOtherCalls
    counts[name] = (counts[name] ?? 0) + 1
    if (isPost && name !== '429') this.#doubted(key, params.text)
    return this.#track(this.#fault(name)(exchange))
  }

  #doubted(key, text) {
    this.#tried.add(key)
    this.onDoubt(text)
  }

  #fault(name) {
    const { random } = this
    return {
      // One in ten outlasts the whole look-up.
      429: () => faults.flood(random.chance(0.1) ? 14 : Math.ceil(random.between(0, 3))),
      '500, landed': () => faults.serverError({ landed: true }),
      '500, not landed': () => faults.serverError(),
      'dropped reply': () => faults.dropReply(),
      'dropped request': () => faults.dropRequest(),
      'late landing': () => faults.landLate(random.between(200, 7000)),
      'very late landing': () => faults.landLate(random.between(9000, 18_000)),
    }[name]()
  }

  async #strike({ act, reply, response }) {
    const { lands, kill, resolve } = this.#armed
    this.#armed = undefined
    if (lands === 'before') await act()
    if (lands === 'answered') {
      reply(await act())
      await sleep(this.random.between(0, 15))
    }
    if (lands === 'later') this.#track(sleep(this.random.between(1000, 7000)).then(act))
    await kill()
    response.destroy()
    resolve(true)
  }

  async #track(work) {
    this.pending++
    await work
    this.pending--
  }
}
