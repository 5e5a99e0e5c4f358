import { messageOf } from '../errors.js'
import { ExpiringCache } from './expiring-cache.js'
import type { Progress, WebParts } from './web-parts.js'

const PROBE_EVERY = 1000

/** Returns a function that tells why the service is stuck, or null. */
export function healthCheck({ store, clock }: WebParts, progress: Progress): () => string | null {
  const probes = new ExpiringCache<string | null>(clock, () => PROBE_EVERY)
  const probe = () => {
    try {
      store.webQueries.probe(clock.now())
      return null
    } catch (error) {
      return `the database cannot be written: ${messageOf(error)}`
    }
  }
  return () => progress.problem() ?? probes.get('database', probe)
}
