/** Maps a document's namespace prefixes to those that the field reader uses. Core RSS and RDF elements map to "". */
export type Prefixes = Map<string, string>

const KNOWN: [uri: RegExp, prefix: string][] = [
  [/w3\.org\/2005\/atom|purl\.org\/(atom\/ns|echo|pie)/, 'atom'],
  [/purl\.org\/dc\/elements/, 'dc'],
  [/purl\.org\/rss\/1\.0\/modules\/annotate/, 'annotate'],
  [/purl\.org\/dc\/terms/, 'dcterms'],
  [/purl\.org\/rss\/1\.0\/modules\/content/, 'content'],
  [/purl\.org\/rss\/1\.0\/modules\/syndication/, 'sy'],
  [/search\.yahoo\.com\/mrss|rssboard\.org\/media-rss/, 'media'],
  [/itunes\.com\/dtds\/podcast/, 'itunes'],
  [/22-rdf-syntax-ns/, 'rdf'],
  [/rssnamespace\.org\/feedburner/, 'feedburner'],
  [/purl\.oclc\.org\/net\/rss_2\.0\/enc/, 'enc'],
  [/w3\.org\/1999\/xhtml/, 'xhtml'],
  [/news\.yandex\.ru/, 'yandex'],
  [/^$|purl\.org\/(rss\/1\.0\/?#?$|net\/rss1\.1)|netscape\.com\/rdf|userland\.com\/rss|harvard\.edu\/tech\/rss/, ''],
]
/** Feeds use these prefixes without declaring them, or with a mistyped address. */
const CUSTOMARY = new Set(KNOWN.map(([, prefix]) => prefix))
export const FOREIGN = 'foreign'

/** Binds the prefixes that a tag declares, and returns what undoes it. */
export function declare(prefixes: Prefixes, attributes: Map<string, string>): (() => void) | undefined {
  let previous: [string, string | undefined][] | undefined
  for (const [name, value] of attributes) {
    if (name !== 'xmlns' && !name.startsWith('xmlns:')) continue
    const prefix = name.slice('xmlns:'.length)
    const uri = value.trim().toLowerCase()
    previous ??= []
    previous.push([prefix, prefixes.get(prefix)])
    prefixes.set(
      prefix,
      KNOWN.find(([pattern]) => pattern.test(uri))?.[1] ?? (CUSTOMARY.has(prefix) ? prefix : FOREIGN),
    )
  }
  return (
    previous &&
    (() => {
      for (const [prefix, meaning] of previous) {
        if (meaning === undefined) prefixes.delete(prefix)
        else prefixes.set(prefix, meaning)
      }
    })
  )
}

export function prefixOf(name: string): string {
  return name.slice(0, Math.max(0, name.indexOf(':')))
}

/** The standard prefix for an element's namespace, whatever prefix the document gave it. */
export function namespaceOf(name: string, prefixes: Prefixes): string {
  const prefix = prefixOf(name)
  return prefixes.get(prefix) ?? (CUSTOMARY.has(prefix) ? prefix : FOREIGN)
}
