import { isPre, isQuote, type RichText, type Run, run, sharedDepth, type Tag } from './rich.js'
import { isBlank } from './telegram-html.js'

/** More than the longest split post can hold. */
const MAX_LENGTH = 100_000

/**
 * Builds rich text. Spaces and breaks are written only when the next word comes, so none is doubled or left at the end.
 */
export class RichTextBuilder {
  readonly #runs: Run[] = []
  #length = 0
  #newlines = 0
  #gap = ''
  #marker = ''
  /** Written at the start of each line that has no list marker. */
  indent = ''

  get isFull(): boolean {
    return this.#length >= MAX_LENGTH
  }

  get length(): number {
    return this.#length
  }

  get rich(): RichText {
    return this.#runs
  }

  /** Ends the line (1) or the paragraph (2). */
  break(newlines: 1 | 2): void {
    this.#newlines = Math.max(this.#newlines, newlines)
  }

  /** Adds a line break. Unlike with `break`, two calls in a row make an empty line. */
  newline(): void {
    this.#newlines = Math.min(this.#newlines + 1, 2)
  }

  /** Sets the separator to write before the next word, if that is on the same line. */
  gap(text: string): void {
    if (text.length > this.#gap.length) this.#gap = text
  }

  /** Sets a list marker, which starts the next line instead of the indent. */
  marker(text: string): void {
    this.#marker = text
  }

  words(text: string, tags: readonly Tag[]): void {
    const spaced = run(text).text.replace(/\s{2,}|[^\S\u00a0\u202f]/g, ' ')
    if (/^\s/.test(spaced)) this.gap(' ')
    if (!isBlank(spaced)) this.#write(spaced.trim(), tags)
    if (/\s$/.test(spaced)) this.gap(' ')
  }

  verbatim(text: string, tags: readonly Tag[]): void {
    this.#write(run(text).text, tags)
  }

  #write(text: string, tags: readonly Tag[]): void {
    if (this.isFull) return
    const last = this.#runs.at(-1)
    const between = tags.slice(0, sharedDepth(last?.tags ?? [], tags))
    if (last) this.#add(this.#newlines > 0 ? '\n'.repeat(this.#newlines) : this.#gap, between)
    if ((!last || this.#newlines > 0) && !tags.some(isPre)) {
      this.#add(this.#marker || this.indent, between.length > 0 ? between : tags.filter(isQuote))
    }
    this.#add(text.slice(0, Math.max(0, MAX_LENGTH - this.#length)).toWellFormed(), tags)
    this.#newlines = 0
    this.#gap = ''
    this.#marker = ''
  }

  #add(text: string, tags: readonly Tag[]): void {
    if (!text) return
    const last = this.#runs.at(-1)
    if (last?.tags.length === tags.length && sharedDepth(last.tags, tags) === tags.length) last.text += text
    else this.#runs.push({ text, tags })
    this.#length += text.length
  }
}
