// Telegram as the service's `Transport` sees it. It records every call that takes effect.
const LATENCY = 80

export class Telegram {
  /** `{ at, method, chat, topic, id, html }`, where `method` is "send", "edit" or "delete". */
  calls = []
  isDown = false
  #lastId = 0

  /** `ids` gives the id of each @name. */
  constructor(ids, time) {
    Object.assign(this, { ids, time })
  }

  ping = () => this.#call(() => true)
  resolve = (name) => this.#call(() => this.ids[name])
  peek = () => this.#call(() => null)
  abort = () => {}

  send({ chatId, topic }, { html }) {
    return this.#call((at) => {
      this.calls.push({ at, method: 'send', chat: chatId, topic, id: ++this.#lastId, html })
      return [this.#lastId]
    })
  }

  edit({ chatId }, id, { html }) {
    return this.#call((at) => this.calls.push({ at, method: 'edit', chat: chatId, id, html }))
  }

  delete(chat, ids) {
    return this.#call((at) => this.calls.push(...ids.map((id) => ({ at, method: 'delete', chat, id }))))
  }

  async #call(act) {
    const reply = this.isDown
      ? { kind: 'unreachable', error: 'Telegram cannot be reached (ECONNREFUSED)' }
      : { kind: 'ok', value: act(Date.now()) }
    await this.time.sleep(LATENCY)
    return reply
  }
}
