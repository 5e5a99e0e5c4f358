/** An `ok: false` answer of the Bot API. */
export class Refusal extends Error {
  constructor(code, description, parameters) {
    super(description)
    this.code = code
    this.parameters = parameters
  }
}

export const badRequest = (why, parameters) => new Refusal(400, `Bad Request: ${why}`, parameters)

/** Refusals that any request of the bot meets, by its `standing`. */
export const BOT_REFUSALS = {
  'logged out': () => new Refusal(400, 'Logged out'),
  frozen: () => badRequest('FROZEN_METHOD_INVALID'),
}

/** Refusals that any send to a chat meets, for its `refusal`. */
export const CHAT_REFUSALS = [
  'have no write access to the chat',
  'CHAT_WRITE_FORBIDDEN',
  'CHAT_GUEST_SEND_FORBIDDEN',
  'ALLOW_PAYMENT_REQUIRED_25',
  'CHAT_SEND_PLAIN_FORBIDDEN',
  'USER_BANNED_IN_CHANNEL',
]

export const forbidden = (why) => new Refusal(403, `Forbidden: ${why}`)
