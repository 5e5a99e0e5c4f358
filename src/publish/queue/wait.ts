/** When a chat next needs attention. `inLine` means that due work only waits its turn, and nothing blocks it. */
export interface Wait {
  until: number
  inLine: boolean
}

/** A single run sits out a wait up to this long, and leaves a longer one to the next run. */
export const SHORT_WAIT = 60_000

export const AT_ONCE: Wait = { until: 0, inLine: true }

export const earliest = (a: Wait, b: Wait): Wait => ({
  until: Math.min(a.until, b.until),
  inLine: a.inLine || b.inLine,
})
