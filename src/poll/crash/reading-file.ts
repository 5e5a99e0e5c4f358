import { closeSync, openSync, readFileSync, rmSync, writeSync } from 'node:fs'

/**
 * Lists the feeds that are being read, in a file that outlives the process. A change is one write to the kernel's
 * cache, far cheaper than a commit. The file only gives hints, so the service goes on without it if it cannot be used.
 */
export class ReadingFile {
  readonly #feedIds = new Set<number>()
  #descriptor: number | undefined

  /** With no path, nothing is kept. */
  constructor(private path: string | null) {}

  /** The feeds that the last process was reading when it died. It removes the file, so that a death counts once. */
  takeLeftOver(): number[] {
    const [line = ''] = this.#use((path) => readFileSync(path, 'latin1').split('\n')) ?? []
    this.#use((path) => rmSync(path, { force: true }))
    return (line.match(/\d{1,15}/g) ?? []).map(Number)
  }

  add(feedId: number): void {
    this.#feedIds.add(feedId)
    this.#write()
  }

  delete(feedId: number): void {
    if (this.#feedIds.delete(feedId)) this.#write()
  }

  close(): void {
    if (this.#descriptor !== undefined) closeSync(this.#descriptor)
    this.#descriptor = undefined
    this.#use((path) => rmSync(path, { force: true }))
    this.path = null
  }

  /** Only the first line counts, so the file need not be cut to length. */
  #write(): void {
    this.#use((path) => {
      this.#descriptor ??= openSync(path, 'w', 0o600)
      writeSync(this.#descriptor, `${[...this.#feedIds].join(' ')}\n`, 0)
    })
  }

  #use<Result>(step: (path: string) => Result): Result | undefined {
    try {
      return this.path === null ? undefined : step(this.path)
    } catch {
      return undefined
    }
  }
}
