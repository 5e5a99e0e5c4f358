import type { SettingStore } from '../../store/settings.js'
import { SetAside } from '../fetch/fetch-failure.js'
import type { Reader } from '../fetch/fetch-feed.js'
import { ReadingFile } from './reading-file.js'
import { trialRead } from './trial-read.js'

/** The reading and storing of one fetch's document. */
export interface GuardedRead extends Reader {
  /** `stored` is whether the fetch succeeded and is written. */
  end: (stored: boolean) => void
}

const HOUR = 3_600_000
/** Deaths in a row that set a feed aside although it passes its trial, as when storing it is what kills. */
const MOST_DEATHS = 3
/** An ordinary feed's trial is over sooner. If that counted too, a few kills in a row would set the feed aside. */
const LONG_TRIAL = 1000
const TRY_AGAIN = 'To have it tried now, send /resume for it or reload the config.'

/**
 * Keeps a feed that kills the process from doing so again. A kill or a power cut looks the same as such a death, so a
 * feed that was being read is only a suspect. Its next document is first read in a process of its own, and it is set
 * aside if that one dies too.
 */
export class CrashGuard {
  readonly #file: ReadingFile
  readonly #deaths: Record<number, number>
  readonly #stop = new AbortController()
  /** Suspects are read one at a time, so that an innocent one does not share the deaths of a guilty one. */
  #lastInLine: Promise<void> = Promise.resolve()

  constructor(
    private readonly settings: SettingStore,
    private readonly reader: Reader,
    path: string | null,
  ) {
    this.#file = new ReadingFile(path)
    this.#deaths = settings.get('deathsWhileReading') ?? {}
    for (const feedId of this.#file.takeLeftOver()) this.#setDeaths(feedId, (this.#deaths[feedId] ?? 0) + 1)
  }

  isSuspect(feedId: number): boolean {
    return feedId in this.#deaths
  }

  /** The failure that takes the place of the feed's next fetch, if it has been read at too many deaths. */
  takeVerdict(feedId: number): SetAside | undefined {
    if ((this.#deaths[feedId] ?? 0) < MOST_DEATHS) return undefined
    this.#setDeaths(feedId, MOST_DEATHS - 1)
    const problem = 'feedgate died again and again while reading this feed, so the feed is set aside for a day.'
    return new SetAside(`${problem} ${TRY_AGAIN}`, 24 * HOUR)
  }

  begin(feedId: number): GuardedRead {
    let leaveLine: (() => void) | undefined
    const finish = () => {
      this.#file.delete(feedId)
      leaveLine?.()
    }
    const read: Reader['read'] = async (bytes, options, known) => {
      try {
        if (this.isSuspect(feedId)) {
          leaveLine = await this.#waitInLine()
          const verdict = await this.#trial(feedId, { bytes, options })
          const problem = 'feedgate died while reading this feed, and so did a trial, so it is set aside for an hour.'
          if (verdict === 'died') throw new SetAside(`${problem} ${TRY_AGAIN}`, HOUR)
          this.#stop.signal.throwIfAborted()
        }
        this.#file.add(feedId)
        return await this.reader.read(bytes, options, known)
      } catch (error) {
        // The fetch may go on to other addresses, and must not hold up the line while it does.
        finish()
        throw error
      }
    }
    const end = (stored: boolean) => {
      finish()
      if (stored && this.isSuspect(feedId)) this.#setDeaths(feedId, 0)
    }
    return { read, end }
  }

  /** After this, whatever is still being read is not suspected at the next start. */
  stop(): void {
    this.#stop.abort()
    this.#file.close()
  }

  /** A trial that exhausts the memory may take the service with it, so a long one counts as reading. */
  async #trial(feedId: number, document: Parameters<typeof trialRead>[0]) {
    let timer: NodeJS.Timeout | undefined
    const noteIfLong = () => {
      timer = setTimeout(() => this.#stop.signal.aborted || this.#file.add(feedId), LONG_TRIAL)
    }
    try {
      return await trialRead(document, this.#stop.signal, noteIfLong)
    } finally {
      clearTimeout(timer)
    }
  }

  #waitInLine(): Promise<() => void> {
    const ahead = this.#lastInLine
    return new Promise((enter) => {
      this.#lastInLine = new Promise((leave) => void ahead.then(() => enter(leave)))
    })
  }

  #setDeaths(feedId: number, deaths: number): void {
    if (deaths > 0) this.#deaths[feedId] = deaths
    else delete this.#deaths[feedId]
    if (!this.#stop.signal.aborted) this.settings.set('deathsWhileReading', this.#deaths)
  }
}
