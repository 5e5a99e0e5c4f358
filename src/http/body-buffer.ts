const MOST_LOOSE = 1024

/** Gathers a body. Chunks are joined as they come: one sent byte by byte would cost a hundred times its size. */
export class Chunks {
  readonly #blocks: Buffer[] = []
  readonly #loose: Buffer[] = []
  #size = 0

  /** Returns the size so far. */
  add(chunk: Buffer): number {
    if (this.#loose.push(chunk) === MOST_LOOSE) this.#blocks.push(Buffer.concat(this.#loose.splice(0)))
    this.#size += chunk.length
    return this.#size
  }

  take(): Buffer {
    return Buffer.concat([...this.#blocks.splice(0), ...this.#loose.splice(0)])
  }
}
