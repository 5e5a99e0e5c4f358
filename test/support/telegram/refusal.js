/** An `ok: false` answer of the Bot API. */
export class Refusal extends Error {
  constructor(code, description, parameters) {
    super(description)
    this.code = code
    this.parameters = parameters
  }
}

export const badRequest = (why, parameters) => new Refusal(400, `Bad Request: ${why}`, parameters)
export const forbidden = (why) => new Refusal(403, `Forbidden: ${why}`)
