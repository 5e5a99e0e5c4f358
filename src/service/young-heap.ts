// V8 doubles its heap for new objects up to 32 MB or more, and takes a limit only at launch. Stopping it at half of that
// saves a tenth of the service's memory.
import { PerformanceObserver } from 'node:perf_hooks'
import { getHeapSpaceStatistics, setFlagsFromString } from 'node:v8'

/** Of the half that is in use. It doubles, so it stops at 8 MB. */
const GROWS_BELOW = 6 * 2 ** 20

let mayGrow = true

function allowGrowth(allowed: boolean): void {
  if (allowed !== mayGrow) setFlagsFromString(`--semi-space-growth-factor=${allowed ? 2 : 1}`)
  mayGrow = allowed
}

/** For work that keeps the event loop from turning, such as loading modules, when the size cannot be watched. */
export const freezeYoungHeap = (): void => allowGrowth(false)

/** From now on it may grow while it is below the limit. V8 shrinks it in quiet times. */
export function limitYoungHeap(): void {
  new PerformanceObserver(() => allowGrowth(capacity() < GROWS_BELOW)).observe({ type: 'gc' })
}

/** Not `space_size`, which halves whenever V8 has given the idle half back to the system. */
function capacity(): number {
  const young = getHeapSpaceStatistics().find(({ space_name }) => space_name === 'new_space')
  return young ? young.space_used_size + young.space_available_size : 0
}
