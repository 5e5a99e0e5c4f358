const MAX_UNJOINED = 1024

/**
 * Collects a body. Chunks are joined on the way, or a body sent byte by byte would take 100 times its size in memory.
 */
export class BodyBuffer {
  readonly #blocks: Buffer[] = []
  readonly #unjoined: Buffer[] = []
  #size = 0

  /** Returns the size so far. */
  add(chunk: Buffer): number {
    if (this.#unjoined.push(chunk) === MAX_UNJOINED) this.#blocks.push(Buffer.concat(this.#unjoined.splice(0)))
    this.#size += chunk.length
    return this.#size
  }

  take(): Buffer {
    return Buffer.concat([...this.#blocks.splice(0), ...this.#unjoined.splice(0)])
  }
}
