import type { LookupAddress } from 'node:dns'
import { isIP, type LookupFunction } from 'node:net'
import { isLocalName } from './address.js'
import type { DnsResolver } from './dns.js'
import { HttpError } from './error.js'

/** Stops untrusted URLs from reaching this machine or its private network (SSRF). */
export class AddressGuard {
  constructor(
    private readonly names: Pick<DnsResolver, 'resolve'>,
    readonly isPublic: (address: string) => boolean,
  ) {}

  readonly openLookup = asLookup((name) => this.names.resolve(name))

  /** The socket connects to the very addresses that were checked, so a name cannot change its answer in between. */
  readonly guardedLookup = asLookup(async (name) => {
    const allowed = (await this.names.resolve(name)).filter(({ address }) => this.isPublic(address))
    if (allowed.length === 0) throw refusal(name)
    return allowed
  })

  /** Node.js skips the look-up for a host that is an IP address, so such a host is checked here. */
  checkLiteral(host: string): void {
    if (isIP(host) !== 0 && !this.isPublic(host)) throw refusal(host)
  }

  async checkBehindProxy(host: string): Promise<void> {
    if ((await this.#verdicts(host)).includes('private')) throw refusal(host)
  }

  async isPrivateBehindProxy(host: string): Promise<boolean> {
    const verdicts = await this.#verdicts(host)
    return verdicts.length > 0 && !verdicts.includes('public')
  }

  /**
   * We cannot see what a proxy resolves a name to, so we check our own look-up. A name unknown here is left to the
   * proxy.
   */
  async #verdicts(host: string): Promise<('public' | 'private')[]> {
    if (isIP(host) === 0 && isLocalName(host)) return ['private']
    if (host.endsWith('.onion')) return []
    const found = isIP(host) === 0 ? await this.names.resolve(host).catch(() => []) : [{ address: host }]
    return found.map(({ address }) => (this.isPublic(address) ? 'public' : 'private'))
  }
}

function refusal(host: string): HttpError {
  const rule = 'which links from chat, from feeds and from public sites may not reach'
  return new HttpError(
    'private-address',
    `${host} is a private address, ${rule}. To allow it, set fetch.allow_private.`,
  )
}

function asLookup(resolve: (name: string) => Promise<LookupAddress[]>): LookupFunction {
  return (name, { all }, callback) => {
    resolve(name).then(
      (found) => (all ? callback(null, found) : callback(null, found[0]?.address ?? '', found[0]?.family)),
      (error) => callback(error, ''),
    )
  }
}
