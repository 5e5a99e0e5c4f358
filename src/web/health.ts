import { messageOf } from '../errors.js'
import type { Parts } from '../service/parts.js'
import type { Schedule } from '../service/schedule.js'
import { Recent } from './recent.js'

const PROBE_EVERY = 1000

/** Returns a function that tells why the service is stuck, or null. */
export function healthCheck({ store, clock }: Parts, schedule: Schedule): () => string | null {
  const probes = new Recent<string | null>(clock, () => PROBE_EVERY)
  const probe = () => {
    try {
      store.served.probe(clock.now())
      return null
    } catch (error) {
      return `the database cannot be written: ${messageOf(error)}`
    }
  }
  return () => schedule.problem() ?? probes.get('database', probe)
}
