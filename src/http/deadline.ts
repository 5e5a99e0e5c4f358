import { HttpError } from './error.js'

/** The one time limit of a request, joined with its caller's signal. An AbortController would cost far more CPU. */
export class Deadline {
  #timer?: NodeJS.Timeout
  #endsAt = 0
  #released = false
  #reason?: HttpError
  #interrupt?: (reason: HttpError) => void

  constructor(
    private readonly host: string,
    private readonly timeout: number,
    private readonly signal?: AbortSignal,
  ) {
    this.#expireIn(Math.min(timeout, 2 ** 31 - 1))
    if (signal?.aborted) this.cancel()
    else signal?.addEventListener('abort', this.cancel)
  }

  readonly cancel = (): void => this.#end(new HttpError('aborted', 'The request was cancelled.'))

  /**
   * Registers the function that interrupts the next step. Throws if the request has already timed out or been
   * cancelled.
   */
  onEnd(interrupt: (reason: HttpError) => void): void {
    this.check()
    this.#interrupt = interrupt
  }

  check(): void {
    if (this.#reason) throw this.#reason
  }

  /** Waits for a step that cannot be stopped, but no longer than the deadline. */
  race<Result>(step: () => Promise<Result>): Promise<Result> {
    return new Promise((resolve, reject) => {
      this.onEnd(reject)
      step().then(resolve, reject)
    })
  }

  /** Stops the clock during a wait that is not the server's doing. */
  async excuse(wait: Promise<void>): Promise<void> {
    clearTimeout(this.#timer)
    const left = Math.max(0, this.#endsAt - performance.now())
    await wait
    if (!this.#released) this.#expireIn(left)
  }

  release(): void {
    this.#released = true
    // A Set's discarded tables still point here until a full collection, and would keep the whole request that long.
    this.#interrupt = undefined
    clearTimeout(this.#timer)
    this.signal?.removeEventListener('abort', this.cancel)
  }

  #expireIn(time: number): void {
    const { host, timeout } = this
    const expire = () =>
      this.#end(new HttpError('timeout', `${host} timed out: no full answer in ${timeout / 1000} s.`))
    clearTimeout(this.#timer)
    this.#timer = setTimeout(expire, time)
    this.#endsAt = performance.now() + time
  }

  #end(reason: HttpError): void {
    this.#reason ??= reason
    this.#interrupt?.(this.#reason)
  }
}
