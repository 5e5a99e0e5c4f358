import type { Clock } from '../../domain/clock.js'
import { HttpError } from '../../http/error.js'
import type { Log } from '../../log.js'
import type { SettingStore } from '../../store/settings.js'
import { LONGEST_RETRY_AFTER } from '../schedule.js'
import { HostPace } from './host-pace.js'

/** One fetch's dealings with the hosts that it asks. */
export interface HostAccess {
  /** Throws an `HttpError` if the host may not be asked now. */
  enter: (host: string) => void
  /** The host answered 429 or 503 with a Retry-After of `rest`. */
  refused: (host: string, rest: number) => void
  /** The last host that could not be entered. */
  closedHost?: string
  /** The last host that refused, and whether it rests because of that. */
  refusal?: { host: string; rests: boolean }
  /** Call when the fetch is over. */
  end: () => void
}

export interface Waiter {
  /** When the feed was last polled. The longest wait goes first, which stays fair across restarts. */
  since: number
  isUrgent: () => boolean
  /** Must lead to an `access` with this turn, and to its end. */
  start: () => void
}

interface Host {
  pace: HostPace
  waiting: Set<Waiter>
  turnIsOut: boolean
  urgentInARow: number
}

const SHORTEST_REST = 1000
/** After this many re-checks an ordinary poll gets a turn. */
const MOST_URGENT_IN_A_ROW = 2
const FORGET_IDLE_AFTER = 6 * 3_600_000
/** A host that has refused this many turns running is not expected back soon. */
const DOWN_AFTER = 3

export const restMessage = (host: string) => `${host} has asked for a rest, so its feeds wait for their turn.`

/** Keeps fetches off the hosts that asked for a rest, and then lets their feeds through one at a time. */
export class HostTurns {
  readonly #hosts = new Map<string, Host>()
  #timer: NodeJS.Timeout | undefined
  #stopped = false

  constructor(
    private readonly settings: SettingStore,
    private readonly clock: Clock,
    private readonly log: Log,
  ) {
    for (const { host, until, gap } of settings.get('hostPaces') ?? []) {
      this.#add(host, new HostPace(clock.elapsed() + Math.min(until - clock.now(), LONGEST_RETRY_AFTER), gap))
    }
  }

  /**
   * `turn` is the host that gave the fetch its turn. With a turn, or `outOfTurn`, only a rest stops it: a fetch that
   * leads through two paced hosts could never hold both turns. `oftenRefused` is a feed whose refusal may be its own.
   */
  access({
    turn,
    outOfTurn,
    oftenRefused,
  }: {
    turn?: string
    outOfTurn?: boolean
    oftenRefused?: boolean
  }): HostAccess {
    let turnIsUsed = false
    const access: HostAccess = {
      enter: (host) => {
        const pace = this.#hosts.get(host)?.pace
        if (pace && (pace.restUntil > this.clock.elapsed() || (turn === undefined && !outOfTurn))) {
          access.closedHost = host
          throw new HttpError('resting', restMessage(host))
        }
        turnIsUsed ||= host === turn
      },
      refused: (host, rest) => {
        access.refusal = { host, rests: this.#refused(host, rest, host === turn, oftenRefused === true) }
      },
      end: () => {
        const host = turn === undefined ? undefined : this.#hosts.get(turn)
        if (host) {
          host.turnIsOut = false
          if (turnIsUsed && access.refusal?.host !== turn) host.pace.accepted(this.clock.elapsed())
        }
        if (host || access.refusal) this.#save()
        if (host) this.#lookAgainIn(0)
      },
    }
    return access
  }

  /** Queues a feed for a turn, and returns the function that takes it out of the queue. */
  wait(name: string, waiter: Waiter): () => void {
    const host = this.#hosts.get(name) ?? this.#add(name, new HostPace(this.clock.elapsed()))
    host.waiting.add(waiter)
    // Not at once: feeds that come due together must all be in the queue before one is chosen.
    this.#lookAgainIn(0)
    return () => host.waiting.delete(waiter)
  }

  /** How much longer the host rests. */
  restLeft(name: string): number {
    return Math.max(0, (this.#hosts.get(name)?.pace.restUntil ?? -Infinity) - this.clock.elapsed())
  }

  /** How many feeds wait at hosts that are expected to give a turn within `time`. */
  waitingWithin(time: number): number {
    const by = this.clock.elapsed() + time
    let count = 0
    for (const { pace, waiting } of this.#hosts.values()) {
      if (pace.nextTurnAt <= by && pace.refusalsInARow < DOWN_AFTER) count += waiting.size
    }
    return count
  }

  /** Gives the turns that are due. */
  startDue(): void {
    const now = this.clock.elapsed()
    let next = Infinity
    for (const [name, host] of this.#hosts) {
      const { pace, waiting } = host
      if (host.turnIsOut) continue
      if (pace.nextTurnAt > now) {
        if (waiting.size > 0) next = Math.min(next, pace.nextTurnAt)
      } else if (!pace.isNeeded || (waiting.size === 0 && now - pace.nextTurnAt > FORGET_IDLE_AFTER)) {
        this.#hosts.delete(name)
        for (const { start } of waiting) start()
      } else this.#giveTurn(host)
    }
    this.#lookAgainIn(next - now)
  }

  stop(): void {
    this.#stopped = true
    clearTimeout(this.#timer)
  }

  #add(name: string, pace: HostPace): Host {
    const host = { pace, waiting: new Set<Waiter>(), turnIsOut: false, urgentInARow: 0 }
    this.#hosts.set(name, host)
    return host
  }

  /** Returns whether the host rests. */
  #refused(name: string, asked: number, inTurn: boolean, oftenRefused: boolean): boolean {
    const now = this.clock.elapsed()
    const rest = Math.min(Math.max(asked, SHORTEST_REST), LONGEST_RETRY_AFTER)
    const pace = this.#hosts.get(name)?.pace
    if (oftenRefused && !pace?.refusalsInARow) {
      pace?.refusedOneFeed(now)
      return false
    }
    if (!pace) {
      this.#add(name, new HostPace(now + rest))
      this.log.warn({ host: name, seconds: rest / 1000 }, 'a host asks for a rest; its feeds will then take turns')
    } else if (inTurn) pace.refused(now, rest)
    else pace.rest(now + rest)
    return true
  }

  #giveTurn(host: Host): void {
    const longest: { urgent?: Waiter; ordinary?: Waiter } = {}
    for (const waiter of host.waiting) {
      const kind = waiter.isUrgent() ? 'urgent' : 'ordinary'
      if (waiter.since < (longest[kind]?.since ?? Infinity)) longest[kind] = waiter
    }
    const { urgent, ordinary } = longest
    const chosen = host.urgentInARow < MOST_URGENT_IN_A_ROW ? (urgent ?? ordinary) : (ordinary ?? urgent)
    if (!chosen) return
    host.urgentInARow = chosen === urgent ? host.urgentInARow + 1 : 0
    host.waiting.delete(chosen)
    host.turnIsOut = true
    chosen.start()
  }

  #lookAgainIn(time: number): void {
    clearTimeout(this.#timer)
    if (time !== Infinity && !this.#stopped) this.#timer = setTimeout(() => this.startDue(), Math.ceil(time)).unref()
  }

  #save(): void {
    if (this.#stopped) return
    const offset = this.clock.now() - this.clock.elapsed()
    const needed = [...this.#hosts].filter(([, { pace }]) => pace.isNeeded || pace.restUntil > this.clock.elapsed())
    const paces = needed.map(([host, { pace }]) => ({
      host,
      until: Math.ceil(pace.nextTurnAt + offset),
      gap: pace.gap,
    }))
    this.settings.set('hostPaces', paces)
  }
}
