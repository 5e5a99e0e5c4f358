import { UsageError } from '../errors.js'
import type { ConfigFile } from './file.js'
import { type KeyPath, lineFinder } from './toml-lines.js'

/** Where a value was given: the path of a key in the file, or the name of a variable or flag. */
export type ConfigLocation = KeyPath | string

const SHOWN = 30

/** Gathers what is wrong with a configuration, so that the user hears all of it at once. */
export class Problems {
  readonly #found: { place: ConfigLocation; sentence: string }[] = []
  #finder?: ReturnType<typeof lineFinder>

  constructor(private readonly file: ConfigFile | null) {}

  add(place: ConfigLocation, sentence: string): void {
    this.#found.push({ place, sentence })
  }

  /** A location as it is written inside a message: "line 12", or the name of the variable or flag. */
  mention(place: ConfigLocation): string {
    return typeof place === 'string' ? place : `line ${this.#lineOf(place)}`
  }

  throwIfAny(): void {
    const count = this.#found.length
    if (count === 0) return
    const lines = this.#found
      .map((problem) => ({ ...problem, line: this.#lineOf(problem.place) }))
      .sort((a, b) => (a.line ?? 0) - (b.line ?? 0))
      .slice(0, SHOWN)
      .map(({ place, line, sentence }) => `${this.#label(place, line)}: ${sentence}`)
    if (count > SHOWN) lines.push(`and ${count - SHOWN} more`)
    throw new UsageError((count > 1 ? [`${count} problems in the configuration:`, ...lines] : lines).join('\n  '))
  }

  #lineOf(place: ConfigLocation): number | undefined {
    if (typeof place === 'string' || !this.file) return undefined
    this.#finder ??= lineFinder(this.file.text)
    return this.#finder(place)
  }

  #label(place: ConfigLocation, line: number | undefined): string {
    if (typeof place === 'string') return place
    const names = place.filter((part) => typeof part === 'string')
    const key = names.map((name) => (/^[\p{L}\d_ -]{1,30}$/u.test(name) ? name : '…')).join('.')
    return line === undefined ? key : `${this.file?.path}:${line}: ${key}`
  }
}
