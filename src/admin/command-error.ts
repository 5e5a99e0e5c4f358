import type { Html } from './html.js'

/** Ends a command, and is shown to the admin as its answer. */
export class CommandError extends Error {
  constructor(readonly answer: Html | string) {
    super('refused')
  }
}
