// Loaded into the service's process, to read its CPU time, memory and event-loop delay from inside.
import { monitorEventLoopDelay } from 'node:perf_hooks'
import { isMainThread } from 'node:worker_threads'
import { answer } from './ipc.mjs'

const RESOLUTION = 10
const delay = monitorEventLoopDelay({ resolution: RESOLUTION })
const stall = (nanoseconds) => Math.max(0, nanoseconds / 1e6 - RESOLUTION)

if (isMainThread) {
  answer({
    usage() {
      const { user, system } = process.cpuUsage()
      return {
        cpu: (user + system) / 1000,
        rss: process.memoryUsage.rss() / 1e6,
        peak: (process.resourceUsage().maxRSS * 1024) / 1e6,
      }
    },
    // Only on demand, since its timer would count against the idle service.
    watchStalls() {
      delay.reset()
      delay.enable()
    },
    stalls() {
      delay.disable()
      return { p99: stall(delay.percentile(99)), longest: stall(delay.max) }
    },
  })
  process.channel.unref()
}
