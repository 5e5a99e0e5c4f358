// A clock that moves only when the process has nothing left to do, so that a day passes in milliseconds.
import { syncBuiltinESMExports } from 'node:module'
import timers from 'node:timers/promises'

export const SECOND = 1000
export const MINUTE = 60 * SECOND
export const HOUR = 60 * MINUTE
export const DAY = 24 * HOUR

/** Replaces the process's clocks and timers until `restore`. Nothing may wait for real I/O meanwhile. */
export function takeOverTime(start) {
  let now = start
  /** The next one last. */
  const queue = []

  function setTimer(action, delay = 0) {
    const timer = { at: now + Math.max(Math.ceil(delay), 0), action, unref: () => timer }
    queue.splice(queue.findLastIndex(({ at }) => at > timer.at) + 1, 0, timer)
    return timer
  }
  const sleep = (delay) => new Promise((resolve) => setTimer(resolve, delay))
  const replacements = [
    [globalThis, 'setTimeout', setTimer],
    [globalThis, 'clearTimeout', (timer) => timer && Object.assign(timer, { action: null })],
    [timers, 'setTimeout', sleep],
    [timers, 'setImmediate', () => sleep(0)],
    [Date, 'now', () => now],
    [performance, 'now', () => now - start],
  ]
  const originals = replacements.map(([owner, name]) => [owner, name, owner[name]])
  function install(list) {
    for (const [owner, name, value] of list) owner[name] = value
    syncBuiltinESMExports()
  }
  install(replacements)

  return {
    sleep,
    at: (time, action) => setTimer(action, time - now),
    /** Fires timers in order until `work` has settled, and gives its result. */
    async run(work) {
      let isSettled = false
      const settle = () => {
        isSettled = true
      }
      work.then(settle, settle)
      for (;;) {
        await new Promise(setImmediate)
        while (queue.at(-1)?.action === null) queue.pop()
        if (isSettled) return work
        if (queue.length === 0) throw new Error('The simulation waits for something that is not a timer.')
        const { at, action } = queue.pop()
        now = at
        action()
      }
    },
    restore: () => install(originals),
  }
}
