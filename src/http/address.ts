import { isIP } from 'node:net'
import ipaddr from 'ipaddr.js'

const GLOBAL_UNICAST = ipaddr.IPv6.parseCIDR('2000::/3')
const NAT64 = ipaddr.IPv6.parseCIDR('64:ff9b::/96')
const LOCAL_NAME = /^[^.]*$|\.(localhost|local|localdomain|internal|lan|home\.arpa)$/

/** Whether an IP address belongs to the open internet. An invalid address is not public. */
export function isPublicAddress(address: string): boolean {
  if (isIP(address) === 0 || address.includes('%')) return false
  if (isIP(address) === 4) return ipaddr.IPv4.parse(address).range() === 'unicast'
  const parsed = ipaddr.IPv6.parse(address)
  // IPv4-mapped and NAT64 addresses stand for the IPv4 address in their last bytes. IPv6-only machines rely on NAT64.
  if (parsed.isIPv4MappedAddress() || parsed.match(NAT64)) {
    return new ipaddr.IPv4(parsed.toByteArray().slice(12)).range() === 'unicast'
  }
  return parsed.match(GLOBAL_UNICAST) && parsed.range() === 'unicast'
}

/** A URL's host in the form that a DNS look-up takes: without the brackets around an IPv6 address. */
export function hostOf({ hostname }: URL): string {
  return hostname.startsWith('[') ? hostname.slice(1, -1) : hostname
}

export function isLoopbackHost(host: string): boolean {
  return isIP(host) === 0 ? /(^|\.)localhost\.?$/.test(host) : ipaddr.process(host).range() === 'loopback'
}

/** Whether a name has a meaning only inside some network, as `nas` and `printer.local` do. */
export function isLocalName(name: string): boolean {
  return LOCAL_NAME.test(name.replace(/\.+$/, ''))
}
