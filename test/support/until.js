import { setTimeout as sleep } from 'node:timers/promises'

/** Waits for `condition` to give something truthy and returns it. `explain` adds context to a time-out. */
export async function until(condition, { timeout = 30_000, explain = () => '' } = {}) {
  const deadline = performance.now() + timeout
  for (;;) {
    const value = await condition()
    if (value) return value
    if (performance.now() > deadline)
      throw new Error(`Still waiting after ${timeout} ms for ${condition}\n${explain()}`)
    await sleep(25)
  }
}
