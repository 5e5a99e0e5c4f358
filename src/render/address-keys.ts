import { unescape as decoded } from 'node:querystring'

/** The parts of an address that may give access to it, with their escapes decoded. */
export interface Keys {
  /** These may be public ids elsewhere: a podcast's files are often under its feed's id on another host. */
  onHost: string[]
  anywhere: string[]
}

const KEY_PARAMETER =
  /(?:token|secret|pass|password|passwd|pwd|key|auth|sig|signature|session|credential|hash)s?(?![a-z])/
/** A folder of this name is followed by a key. */
const KEY_FOLDER = /^(?:private|secret|(?:api|access|auth)?[_-]?(?:token|key)|auth|passkey)s?$/i
/** A folder of this name is followed by a public name, whatever that looks like. */
const NAME_FOLDER = /^(?:tags?|category|topics?|authors?)$/i
const ACCOUNT = /^(?:@|did:)/
/** Users choose the names in these sites' paths, and a key is only ever in the query. */
const NAMING_SITE =
  /^(?:www\.|old\.)?(?:github\.com|gitlab\.com|codeberg\.org|reddit\.com|medium\.com|bsky\.app|t\.me)$/
/** The same goes for a repository on any GitLab, Gitea or Forgejo. */
const REPOSITORY_FEED = /\/-\/(?:tags|commits|releases|issues)|^\/[^/]+\/[^/]+\/(?:releases|tags)\.(?:atom|rss)$/
/** A parameter with such a name may as well hold a search or a term of office, written in words and years. */
const VAGUE_NAME = /^(?:(?:search|query|tag)_?)?(?:key|session|hash)=/i
const PHRASE = /^(?:(?:\p{Lu}?\p{Ll}{1,15}|(?:19|20)\d\d)(?:[-+_ ]|$))+$/u
/** Public feeds have such ids too, and use them in other addresses. Only what lies under them is private. */
const PLAIN_ID = /^(?:\d+|[\da-f]{8}(?:-[\da-f]{4}){3}-[\da-f]{12})$/i
/** A shorter value could be a part of anything. */
const DISTINCT_LENGTH = 8
/** An address that a server redirects to could have thousands, and each is looked for in each link. */
const MAX_KEYS = 20

export function keysOf(url: URL): Keys {
  const onHost: string[] = []
  const anywhere: string[] = []
  const [user, password] = [decoded(url.username), decoded(url.password)]
  if (user) anywhere.push(`//${user}@`, `//${user}:${password}@`)
  if (looksLikeKey(user)) anywhere.push(user)
  if (isDistinctive(password)) anywhere.push(password)

  const hasOnlyNames = NAMING_SITE.test(url.hostname) || REPOSITORY_FEED.test(url.pathname)
  const segments = hasOnlyNames ? [] : url.pathname.split('/').map((segment) => decoded(segment))
  const isName = (index: number) => ACCOUNT.test(segments[index] ?? '') || NAME_FOLDER.test(segments[index - 1] ?? '')
  for (const [index, segment] of segments.entries()) {
    if (isName(index)) continue
    const stem = segment.replace(/\.[a-z]{2,4}\d?$/i, '')
    const folder = isName(index - 1) ? '' : (segments[index - 1] ?? '')
    const key = looksLikeKey(stem) ? stem : stem && KEY_FOLDER.test(folder) && `/${folder}/${stem}`
    if (!key) continue
    if (!PLAIN_ID.test(key)) onHost.push(key)
    anywhere.push(`${url.host}${segments.slice(0, index).join('/')}/${stem}`)
  }

  for (const parameter of url.search.slice(1).split('&')) {
    const pair = decoded(parameter)
    const value = pair.slice(pair.indexOf('=') + 1)
    const isNamedKey = value !== '' && isKeyName(pair.slice(0, pair.length - value.length))
    const mayBeWords = VAGUE_NAME.test(pair) && PHRASE.test(value) && !looksLikeKey(value)
    if (isNamedKey && isDistinctive(value)) anywhere.push(mayBeWords ? pair : value)
    // With its name, since a site may also use the value as a public id, as YouTube does a channel's.
    else if (isNamedKey || looksLikeKey(value)) onHost.push(pair)
  }
  return { onHost: onHost.slice(0, MAX_KEYS), anywhere: anywhere.slice(0, MAX_KEYS) }
}

/** Whether a parameter of this name holds a key. */
export const isKeyName = (name: string): boolean =>
  KEY_PARAMETER.test(name.replace(/(?<=[a-z])[A-Z]/g, '_$&').toLowerCase())

/** Whether a text that holds this value can hardly have it by chance. */
const isDistinctive = (value: string): boolean =>
  value.length >= DISTINCT_LENGTH && !/^\p{Lu}?\p{Ll}{1,15}$/u.test(value)

/** Nothing marks a key in a path, so it is told from a name such as "web-dev-2024" by its looks. */
function looksLikeKey(part: string): boolean {
  if (part.length < 10) return false
  if (/\d{10}|[\da-f]{16}|[\da-f]{8}-[\da-f]{4}-[\da-f]{4}-/i.test(part)) return true
  const keyWords = part.match(/secret|token|(?<![a-z])(?:key|private)(?![a-z])/gi)?.length ?? 0
  if (keyWords > 1 || (keyWords === 1 && /\d|^[^a-z]+$/.test(part) && !/\D20\d\d$/.test(part))) return true
  const changes = part.match(/[a-z](?=\d)|\d(?=[a-z])/gi)?.length ?? 0
  const outsideWords = part.replace(/[A-Z]?[a-z]{3,}|[^a-zA-Z\d]/g, '').length
  const longestRun = Math.max(...part.split(/[^a-zA-Z\d]/).map(({ length }) => length))
  const isJumbled = (part.match(/[a-z][A-Z]/g)?.length ?? 0) + changes >= 3
  if (changes >= 4 || (isJumbled && 2 * outsideWords >= part.length)) return true
  const isUnspeakable = /[a-z]{24}/i.test(part) || /[^aeiouy\W\d_]{7}/i.test(part.replace(/sch/g, 's'))
  return longestRun >= 16 && (changes >= 2 || 2 * outsideWords >= longestRun || isUnspeakable)
}
