import { MAX_BASE } from './limits.js'
import { withoutControls } from './markup/scanner.js'

const SCHEME = /^[a-z][a-z\d+.-]*:/i
const ACTIVE_OR_LOCAL = /^(javascript|vbscript|data|file|blob|about):/i

export function isWebAddress(address: string | null | undefined): boolean {
  return /^https?:\/\/\S/i.test(address ?? '')
}

/** The address to resolve links against. Its credentials are dropped, or every relative link would publish them. */
export function baseOf(address: string | null | undefined): string | undefined {
  const url = address && isWebAddress(address) ? URL.parse(address) : null
  if (!url) return undefined
  url.username = ''
  url.password = ''
  return url.href
}

/** A link made absolute where there is a base. One that is already absolute keeps its spelling. */
export function resolveLink(reference: string | null | undefined, base: string | undefined): string | null {
  if (!reference) return null
  const link = withoutControls(reference)
    .replace(/[\t\r\n]/g, '')
    .trim()
  if (!link || ACTIVE_OR_LOCAL.test(link)) return null
  if (SCHEME.test(link)) return link
  if (/^www\.[\w-]+\.[\w.-]+\//i.test(link)) return `${base?.startsWith('http:') ? 'http' : 'https'}://${link}`
  if (!base) return link.startsWith('//') ? `https:${link}` : link
  return URL.parse(link, boundedBase(base))?.href ?? link
}

/** A base is copied into every link, so a long one loses its query, or else all but its site. */
export function boundedBase(base: string): string | undefined {
  if (base.length <= MAX_BASE) return base
  return /^[^?#]+(?=[?#])|^https?:\/\/[^/]+\//.exec(base.slice(0, MAX_BASE))?.[0]
}
