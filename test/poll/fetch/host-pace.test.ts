import { expect, test } from 'vitest'
import { HostPace } from '../../../src/poll/fetch/host-pace.js'

const seconds = (ms) => Math.ceil(ms / 1000) * 1000

/** A host is a function of the time, and gives the rest that it asks for, or 0 if it serves the request. */
function oneIn(period, restOf = seconds) {
  let free = 0
  return (now) => {
    if (now < free) return restOf(free - now)
    free = now + period
    return 0
  }
}

function quota(requests, period) {
  const used = new Map()
  return (now) => {
    const window = Math.floor(now / period)
    used.set(window, (used.get(window) ?? 0) + 1)
    return used.get(window) > requests ? seconds((window + 1) * period - now) : 0
  }
}

function serve(count, host) {
  const pace = new HostPace(0)
  let [now, served, refused] = [0, 0, 0]
  while (served < count && pace.isNeeded) {
    now = pace.nextTurnAt + 20
    const rest = host(now)
    if (rest > 0) {
      refused++
      pace.refused(now, rest)
    } else {
      served++
      pace.accepted(now)
    }
  }
  return { now, served, refused, pace }
}

test.each([
  ['one request in 2 s', 2000, () => oneIn(2000)],
  ['one in a minute', 60_000, () => oneIn(60_000)],
  ['one in 10 s, and always says 10 s', 10_000, () => oneIn(10_000, () => 10_000)],
  ['one in 10 s, and always says 1 s', 10_000, () => oneIn(10_000, () => 1000)],
  ['10 in a minute', 6000, () => quota(10, 60_000)],
])('a host that allows %s is asked nearly that often, and seldom refuses', (_, best, host) => {
  const { now, served, refused } = serve(300, host())
  expect(served).toBe(300)
  expect(now / served).toBeLessThan(best * 1.5)
  expect(refused).toBeLessThan(served / 10)
})

test('after an hour of maintenance, the pace is soon lifted', () => {
  const { now, pace } = serve(300, (time) => (time < 3_600_000 ? 60_000 : 0))
  expect(pace.isNeeded).toBe(false)
  expect(now).toBeLessThan(3_600_000 + 150_000)
})
