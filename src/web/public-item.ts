import { boundedBase } from '../feed/address.js'
import { boundedItem } from '../feed/bounded-item.js'
import type { Item } from '../feed/item.js'
import { webAddress } from '../render/address.js'
import type { OwnAddresses } from '../render/own-addresses.js'
import { escapeHtml } from '../render/rich-text/telegram-html.js'
import { type Node, names, parseHtml } from '../text/html-tree.js'

const LONGEST_BODY = 50_000
const LONGEST_LINE = 1000
const LONGEST_LIST = 20
/** All of an item's addresses together. A short relative one can resolve to a long one. */
const LONGEST_ADDRESSES = 100_000
const KEPT = names(`abbr b blockquote caption cite code dd del div dl dt em figcaption figure h1 h2 h3 h4 h5 h6
  i ins li mark ol p pre q s small strong sub sup table tbody td tfoot th thead tr u ul`)

type AddressFilter = (address: string | null | undefined) => string | null

/** An item as strangers may see it: bounded, with inert markup, and without the addresses of its subscription. */
export function publicItem(stored: Item, own: OwnAddresses): Item {
  const item = boundedItem(stored)
  const link = webAddress(item.link)
  const base = boundedBase(link ?? '') || null
  let room = LONGEST_ADDRESSES
  const allowed: AddressFilter = (address) => {
    const href = room > 0 ? own.allowed(webAddress(address, base)) : null
    room -= href?.length ?? 0
    return href
  }
  const line = (text: string) => own.text(text).slice(0, LONGEST_LINE).toWellFormed()
  const body = (html: string | null) =>
    (html && inert(own.clean(parseHtml(html.slice(0, LONGEST_BODY)), base).nodes, allowed)) || null
  const media = item.media.slice(0, LONGEST_LIST).flatMap((each) => {
    const url = allowed(each.url)
    return url ? [{ ...each, url }] : []
  })
  return {
    ...item,
    title: item.title && line(item.title),
    link: own.allowed(link),
    comments: own.allowed(webAddress(item.comments, base)),
    authors: item.authors.slice(0, LONGEST_LIST).map(line),
    categories: item.categories.slice(0, LONGEST_LIST).map(line),
    summary: body(item.summary),
    content: body(item.content),
    media,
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
