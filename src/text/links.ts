const TRACKING_PREFIXES = ['utm_', 'mtm_', 'pk_', 'hsa_', '_hs', 'at_', 'ns_']
const TRACKING_NAMES = new Set(
  `fbclid gclid gclsrc dclid gbraid wbraid msclkid yclid ysclid twclid ttclid igshid igsh mc_cid mc_eid mkt_tok
   _ga _gl _openstat ref_src ref_url ncid ocid cmpid xtor wt_mc wt.mc_id vero_id oly_anon_id oly_enc_id`.split(/\s+/),
)
// A short prefix counts only together with one of these words, because `pk_id` may well identify the article.
const CAMPAIGN_SUFFIX = /campaign|source|medium|kwd|keyword|content|cid|channel|link|fee|format|ptr|custom/

function isTracking(parameter: string): boolean {
  const name = (parameter.split('=', 1)[0] ?? '').toLowerCase()
  if (TRACKING_NAMES.has(name)) return true
  const prefix = TRACKING_PREFIXES.find((candidate) => name.startsWith(candidate))
  return prefix !== undefined && (prefix.length > 3 || prefix === '_hs' || CAMPAIGN_SUFFIX.test(name))
}

/** Drops tracking parameters and leaves every other byte as it was, since servers may be picky about spelling. */
export function withoutTracking(url: string): string {
  const hash = url.indexOf('#')
  const address = hash < 0 ? url : url.slice(0, hash)
  const fragment = hash < 0 || isTracking(url.slice(hash + 1)) ? '' : url.slice(hash)
  const question = address.indexOf('?')
  if (question < 0) return address + fragment
  const kept = address
    .slice(question + 1)
    .split('&')
    .filter((parameter) => !isTracking(parameter))
  return address.slice(0, question) + (kept.length > 0 ? `?${kept.join('&')}` : '') + fragment
}

/** The form in which links are compared: no scheme, tracking parameters or closing slash. Stored, so never change it. */
export function linkKey(link: string): string {
  const normal = withoutTracking(URL.parse(link)?.href ?? link.trim())
  return normal.replace(/^https?:\/\//, '').replace(/^([^?#]*)\/(?=$|[?#])/, '$1')
}

/** The address as JSON output gives it: programs match on it, so only its password is hidden. */
export function withPasswordHidden(url: string): string {
  return url.replace(/^([a-z][a-z\d+.-]*:\/\/[^/?#:]*:)[^/?#]*@/i, '$1***@')
}

const PASSWORD = /(:\/\/[^\s/?#:]*:)[^\s/?#]*@/g
/** A short word counts only alone or after a separator, so that `monkey` and `compass` are not taken for keys. */
const KEY_NAME =
  /[\w.-]{0,30}(?:token|secret|passw(?:or)?d|signature|credential|(?:api|auth|access|pass|rss|feed|private|secret|user)key|auth[_-]?code)|(?:[\w.-]{0,30}[_.-])?(?:key|pass|pwd|auth|sig|jwt)/
/** These names also have harmless values, such as `feed=rss2`. Reddit's private feeds have their key in `feed`. */
const LONG_KEY_NAME = /(?:feed|session(?:_?id)?)(?==[\da-z]{24})/
/** The punctuation of a sentence that quotes the address is not part of the value. */
const QUERY_KEY = new RegExp(
  `([?&;](?:${KEY_NAME.source}|${LONG_KEY_NAME.source})=)[^\\s&#"'<>]*[^\\s&#"'<>.,:;)”»]`,
  'gi',
)

/** Hides the passwords and query keys of all addresses in a text. Call it before the text is cut. */
export function hideAddressSecrets(text: string): string {
  return text.replace(PASSWORD, '$1***@').replace(QUERY_KEY, '$1***')
}

/** An address that is safe to show or log. Unlike one inside a text, it may have spaces in its password. */
export function displayUrl(url: string): string {
  return hideAddressSecrets(withPasswordHidden(url))
}

/** Whether an address was copied from where its key or password is hidden. */
export const hasHiddenSecret = (url: string): boolean => /=\*{3}(?:[&#]|$)|:\*{3}@/.test(url)
