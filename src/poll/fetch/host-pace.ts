const FIRST_GAP = 1000
const LONGEST_GAP = 120_000
/** A host that accepts this gap needs no pace. */
const SHORTEST_GAP = 100
/** After so many accepted turns a quicker pace is tried. Each try that fails doubles the number. */
const PROBE_AFTER = { first: 8, most: 256 }

/** How often a host that has asked for a rest may be asked, as learnt from its answers. Times are on one steady clock. */
export class HostPace {
  nextTurnAt: number
  refusalsInARow = 0
  /** The turns accepted since the last rest, and when the first of them ended. */
  #accepted = 0
  #acceptedSince = 0
  #probeAfter = PROBE_AFTER.first
  #gapBeforeProbe = 0

  constructor(
    public restUntil: number,
    public gap = FIRST_GAP,
  ) {
    this.nextTurnAt = restUntil
  }

  get isNeeded(): boolean {
    return this.gap >= SHORTEST_GAP
  }

  accepted(now: number): void {
    if (this.#accepted++ === 0) this.#acceptedSince = now
    this.refusalsInARow = 0
    if (this.#accepted >= this.#probeAfter && this.#accepted % (this.#probeAfter / 2) === 0) {
      this.#gapBeforeProbe = this.gap
      this.gap /= 2
    }
    this.#waitUntil(now + this.gap)
  }

  /** A turn was refused, so the pace was too quick, or the host is still down. */
  refused(now: number, rest: number): void {
    if (this.#accepted > 0) {
      // The host allowed this many requests between two rests. After an idle spell that overstates the gap it wants.
      const allowed = (now + rest - this.#acceptedSince) / this.#accepted
      const wanted = Math.min(allowed, this.gap + rest)
      this.gap = Math.min(Math.max(wanted, this.gap * 1.25, this.#gapBeforeProbe), LONGEST_GAP)
      if (this.#accepted >= this.#probeAfter) this.#probeAfter = Math.min(this.#probeAfter * 2, PROBE_AFTER.most)
    }
    this.#accepted = 0
    this.rest(now + rest)
    // Some hosts name a shorter wait than they need.
    if (this.refusalsInARow > 0) this.#waitUntil(now + Math.min(this.gap * 2 ** (this.refusalsInARow - 1), LONGEST_GAP))
    this.refusalsInARow++
  }

  /** A refusal that seems to concern one feed alone. */
  refusedOneFeed(now: number): void {
    this.refusalsInARow++
    this.#waitUntil(now + this.gap)
  }

  rest(until: number): void {
    this.restUntil = Math.max(this.restUntil, until)
    this.#waitUntil(until)
  }

  #waitUntil(time: number): void {
    this.nextTurnAt = Math.max(this.nextTurnAt, time)
  }
}
