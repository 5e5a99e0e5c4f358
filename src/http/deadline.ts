import { HttpError } from './error.js'

/** The one time limit of a request, joined with its caller's signal. An AbortController would cost far more CPU. */
export class Deadline {
  readonly #timer: NodeJS.Timeout
  #reason?: HttpError
  #interrupt?: (reason: HttpError) => void

  constructor(
    host: string,
    timeout: number,
    private readonly signal?: AbortSignal,
  ) {
    const expire = () =>
      this.#end(new HttpError('timeout', `${host} timed out: no full answer in ${timeout / 1000} s.`))
    this.#timer = setTimeout(expire, Math.min(timeout, 2 ** 31 - 1))
    if (signal?.aborted) this.cancel()
    else signal?.addEventListener('abort', this.cancel)
  }

  readonly cancel = (): void => this.#end(new HttpError('aborted', 'The request was cancelled.'))

  /**
   * Registers the function that interrupts the next step. Throws if the request has already timed out or been
   * cancelled.
   */
  onEnd(interrupt: (reason: HttpError) => void): void {
    if (this.#reason) throw this.#reason
    this.#interrupt = interrupt
  }

  /** Waits for a step that cannot be stopped, but no longer than the deadline. */
  race<Result>(step: () => Promise<Result>): Promise<Result> {
    return new Promise((resolve, reject) => {
      this.onEnd(reject)
      step().then(resolve, reject)
    })
  }

  release(): void {
    clearTimeout(this.#timer)
    this.signal?.removeEventListener('abort', this.cancel)
  }

  #end(reason: HttpError): void {
    this.#reason ??= reason
    this.#interrupt?.(this.#reason)
  }
}
