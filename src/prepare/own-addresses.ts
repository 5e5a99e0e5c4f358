import type { SubscriptionOptions } from '../config/options.js'
import type { FetchMemory } from '../domain/fetch-memory.js'
import { OwnAddresses } from '../render/own-addresses.js'

/** A feed's address as it was typed, and wherever that has led by a redirect or by discovery. */
export function ownAddressesOf(
  { url, memory }: { url: string; memory?: FetchMemory | null },
  { scrape }: Pick<SubscriptionOptions, 'scrape'>,
): OwnAddresses {
  const isScraped = scrape !== undefined
  const reached = [memory?.location, memory?.servedBy].flatMap((each) => (each && each !== url ? each : []))
  return new OwnAddresses([
    { url, isPage: isScraped || memory?.typedIs === 'page' },
    ...reached.map((each) => ({ url: each, isPage: isScraped })),
  ])
}
