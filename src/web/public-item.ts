import type { Item } from '../feed/item.js'
import { webAddress } from '../render/address.js'
import { escapeHtml } from '../render/rich-text/telegram-html.js'
import { type Node, names, parseHtml } from '../text/html-tree.js'

const LONGEST_BODY = 50_000
const LONGEST_LINE = 1000
const LONGEST_LIST = 20
const KEPT = names(`abbr b blockquote caption cite code dd del div dl dt em figcaption figure h1 h2 h3 h4 h5 h6
  i ins li mark ol p pre q s small strong sub sup table tbody td tfoot th thead tr u ul`)

type AddressFilter = (address: string | null | undefined) => string | null

/** An item as strangers may see it: bounded, with inert markup, and without the address of its feed. */
export function publicItem(item: Item, feedUrl: string): Item {
  const withoutFragment = (address: string | null) => address?.split('#')[0]
  // A link such as "#top" resolves to the feed's own address, and that may hold a key.
  const secret = withoutFragment(webAddress(feedUrl))
  const allowed: AddressFilter = (address) => {
    const href = webAddress(address, item.link)
    return withoutFragment(href) === secret ? null : href
  }
  const line = (text: string) => text.slice(0, LONGEST_LINE).toWellFormed()
  const body = (html: string | null) => (html && inert(parseHtml(html.slice(0, LONGEST_BODY)).nodes, allowed)) || null
  return {
    ...item,
    title: item.title && line(item.title),
    link: allowed(item.link),
    comments: allowed(item.comments),
    authors: item.authors.slice(0, LONGEST_LIST).map(line),
    categories: item.categories.slice(0, LONGEST_LIST).map(line),
    summary: body(item.summary),
    content: body(item.content),
    media: item.media.slice(0, LONGEST_LIST).flatMap((media) => {
      const url = allowed(media.url)
      return url ? [{ ...media, url }] : []
    }),
  }
}

/** Written anew from the tree, so that nothing but known elements and web addresses comes through. */
function inert(nodes: Node[], allowed: AddressFilter): string {
  const written = nodes.map((node) => {
    if (typeof node === 'string') return escapeHtml(node)
    const { name, attributes, children } = node
    if (name === 'br' || name === 'hr') return `<${name}>`
    if (name === 'img') {
      const src = allowed(attributes.src)
      return src ? `<img src="${escapeHtml(src)}" alt="${escapeHtml(attributes.alt ?? '')}">` : ''
    }
    const inner = inert(children, allowed)
    if (name !== 'a') return KEPT.has(name) ? `<${name}>${inner}</${name}>` : inner
    const href = allowed(attributes.href)
    return href ? `<a href="${escapeHtml(href)}">${inner}</a>` : inner
  })
  return written.join('')
}
