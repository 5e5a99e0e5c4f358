import type { LookupAddress } from 'node:dns'
import { lookup, Resolver } from 'node:dns/promises'
import { readFileSync } from 'node:fs'
import { setTimeout as sleep } from 'node:timers/promises'
import { codeOf } from '../errors.js'
import { isLocalName, isLoopbackHost } from './address.js'

export interface DnsOptions {
  /** As for `dns.setServers`. By default, the system's. */
  servers?: string[]
  system?: (name: string) => Promise<LookupAddress[]>
  /** Milliseconds to wait for a name server on the first try. */
  timeout?: number
}

const REMEMBER_FOR = 30_000
/** How long to wait for the second of the IPv4 and IPv6 answers. Some name servers never send it. */
const SECOND_FAMILY_GRACE = 200
/** If the name servers answered this recently, they work, and a timeout is blamed on the domain. */
const HEALTHY_FOR = 600_000
const MAX_FALLBACKS_WAITING = 4
const LOOPBACK = [
  { address: '127.0.0.1', family: 4 },
  { address: '::1', family: 6 },
]
const HOSTS_FILE = process.platform === 'win32' ? `${process.env.SystemRoot}/System32/drivers/etc/hosts` : '/etc/hosts'

/**
 * Finds a host's addresses. Node.js runs two system look-ups at a time and cannot cancel them, so two dead domains
 * would stall every feed, and Telegram too. Name servers are therefore asked directly, which takes no thread, and the
 * system only about names that they do not know.
 */
export class DnsResolver {
  readonly #answers = new Map<string, Promise<LookupAddress[]>>()
  readonly #system: NonNullable<DnsOptions['system']>
  #setup?: { resolver: Resolver; listed: Set<string>; madeAt: number }
  readonly #busy = new Map<object, Resolver>()
  #fallbackQueue: Promise<unknown> = Promise.resolve()
  #fallbacksWaiting = 0
  #lastAnswerAt = -Infinity

  constructor(private readonly sources: DnsOptions = {}) {
    this.#system = sources.system ?? ((name) => lookup(name, { all: true }))
  }

  resolve(name: string): Promise<LookupAddress[]> {
    let answer = this.#answers.get(name)
    if (!answer) {
      answer = this.#find(name)
      this.#answers.set(name, answer)
      const forget = () => this.#answers.delete(name)
      answer.then(() => setTimeout(forget, REMEMBER_FOR).unref(), forget)
    }
    return answer
  }

  close(): void {
    for (const resolver of new Set(this.#busy.values())) resolver.cancel()
  }

  async #find(name: string): Promise<LookupAddress[]> {
    if (isLoopbackHost(name)) return LOOPBACK
    const { resolver, listed } = this.#currentSetup()
    if (isLocalName(name) || listed.has(name)) return this.#system(name)

    const families = [this.#ask(resolver, name, 4), this.#ask(resolver, name, 6)]
    try {
      await Promise.any(families)
    } catch (error) {
      const codes = (error as AggregateError).errors.map(codeOf)
      if (codes.includes('ECANCELLED')) throw noAnswer()
      const hangs = codes.includes('ETIMEOUT') || codes.includes('ESERVFAIL')
      return hangs ? this.#askSystemInTurn(name) : this.#system(name)
    }
    this.#lastAnswerAt = performance.now()
    const grace = sleep(SECOND_FAMILY_GRACE, [], { ref: false })
    return (await Promise.all(families.map((family) => Promise.race([family.catch(() => []), grace])))).flat()
  }

  async #ask(resolver: Resolver, name: string, family: 4 | 6): Promise<LookupAddress[]> {
    const query = family === 4 ? resolver.resolve4(name) : resolver.resolve6(name)
    this.#busy.set(query, resolver)
    const addresses = await query.finally(() => this.#busy.delete(query))
    if (addresses.length === 0) throw noAnswer()
    return addresses.map((address) => ({ address, family }))
  }

  /**
   * Falls back to the system's resolver, in case a firewall blocks direct queries. It will probably hang too, so these
   * look-ups run one at a time.
   */
  #askSystemInTurn(name: string): Promise<LookupAddress[]> {
    const serversAreHealthy = performance.now() - this.#lastAnswerAt < HEALTHY_FOR
    if (serversAreHealthy || this.#fallbacksWaiting >= MAX_FALLBACKS_WAITING) throw noAnswer()
    this.#fallbacksWaiting++
    const answer = this.#fallbackQueue.then(() => this.#system(name)).finally(() => this.#fallbacksWaiting--)
    this.#fallbackQueue = answer.catch(() => {})
    return answer
  }

  /** Rebuilt regularly, since the name servers and the hosts file change with the network. */
  #currentSetup() {
    if (!this.#setup || performance.now() - this.#setup.madeAt > REMEMBER_FOR) {
      const resolver = new Resolver({ timeout: this.sources.timeout ?? 2000, tries: 2 })
      if (this.sources.servers) resolver.setServers(this.sources.servers)
      this.#setup = { resolver, listed: namesInHostsFile(), madeAt: performance.now() }
    }
    return this.#setup
  }
}

function noAnswer(): Error {
  return Object.assign(new Error('The name server gave no answer.'), { code: 'EAI_AGAIN' })
}

function namesInHostsFile(): Set<string> {
  try {
    return new Set(readFileSync(HOSTS_FILE, 'utf8').replace(/#.*/g, '').toLowerCase().split(/\s+/))
  } catch {
    return new Set()
  }
}
