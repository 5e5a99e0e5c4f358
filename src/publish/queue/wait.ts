/** When a chat next needs attention. `isQueued` means that due work only waits its turn, and nothing blocks it. */
export interface Wait {
  until: number
  isQueued: boolean
}

/** `--once` waits up to this long, and leaves anything later to the next run. */
export const SHORT_WAIT = 60_000

export const AT_ONCE: Wait = { until: 0, isQueued: true }

export const earliest = (a: Wait, b: Wait): Wait => ({
  until: Math.min(a.until, b.until),
  isQueued: a.isQueued || b.isQueued,
})
