import type { Media } from '../feed/item.js'
import { MAX_MINOR_ADDRESS_LENGTH, webAddress } from './address.js'
import { type Element, elementsOf, type Node } from './html-tree.js'
import { isOrnament, isWorthShowing, pictureKey, pictureOf, sourceOf } from './pictures.js'

const MAX_ALBUM = 10
/** How many of an item's files, and of its body's, are looked at. */
const MAX_CANDIDATES = 100
const MAX_PHOTO_BYTES = 10 * 1024 * 1024
const MAX_FILE_BYTES = 50 * 1024 * 1024

/** What Telegram's players take. */
const PLAYABLE = {
  video: { mime: /^video\/(?:mp4|x-m4v|quicktime)/, extension: /^(?:mp4|m4v|mov)$/ },
  audio: { mime: /^audio\/(?:x-)?(?:mpeg|mp3|mpg|mp4|m4a|aac)/, extension: /^(?:mp3|m4a|aac)$/ },
}
const PAGE_OR_PLAYER = /html|shockwave|mpegurl|dash\+xml/
const EXTENSION = /\.(\w{2,4})$/

const extensionOf = (url: string): string => EXTENSION.exec(new URL(url).pathname)?.[1]?.toLowerCase() ?? ''

/** The files that an item declares, with usable addresses. */
export function enclosuresOf(media: Media[], base: string | null): Media[] {
  return media.slice(0, MAX_CANDIDATES).flatMap((each) => {
    const url = webAddress(each.url, base)
    const mime = each.mime?.toLowerCase() ?? ''
    if (!url || url.length > MAX_MINOR_ADDRESS_LENGTH || PAGE_OR_PLAYER.test(mime)) return []
    // Sent as a file, a WebP picture would turn into a sticker.
    const isPicture = mime.startsWith('image/') || extensionOf(url) === 'webp'
    return [{ ...each, url, kind: isPicture ? 'image' : each.kind }]
  })
}

/** The pictures, videos and sounds in a body. */
export function embeddedIn(nodes: Node[], base: string | null): Media[] {
  const elements = elementsOf(nodes).filter(({ name }) => name === 'img' || name === 'video' || name === 'audio')
  return elements.slice(0, MAX_CANDIDATES).flatMap((element): Media[] => {
    if (element.name !== 'img') return sourcesOf(element, base)
    const url = pictureOf(element, base)
    return url ? [{ url, kind: 'image', mime: null, size: null }] : []
  })
}

function sourcesOf(player: Element, base: string | null): Media[] {
  const kind = player.name === 'video' ? 'video' : 'audio'
  const sources = [player, ...elementsOf(player.children).filter(({ name }) => name === 'source')]
  const media = enclosuresOf(
    sources.map(({ attributes }) => ({ url: attributes.src ?? '', kind, mime: attributes.type ?? null, size: null })),
    base,
  )
  const best = media.find(isSendable) ?? media[0]
  return best ? [best] : []
}

/** Feeds also declare the pictures of their bodies, and only the body shows which of them are ornaments. */
export function withoutOrnaments(media: Media[], nodes: Node[], base: string | null): Media[] {
  const images = elementsOf(nodes)
    .filter(({ name }) => name === 'img')
    .slice(0, MAX_CANDIDATES)
  const pictures = new Set(images.map((image) => pictureOf(image, base)))
  const ornaments = new Set(images.filter(isOrnament).map((image) => sourceOf(image, base)))
  return media.filter(({ url }) => pictures.has(url) || !ornaments.has(url))
}

function isSendable({ kind, url, mime, size }: Media): boolean {
  if ((size ?? 0) > (kind === 'image' ? MAX_PHOTO_BYTES : MAX_FILE_BYTES)) return false
  if (kind === 'document') return true
  if (kind === 'image') return isWorthShowing(url) && !/svg|icon|avif|jxl|heic/i.test(mime ?? '')
  const extension = extensionOf(url)
  if (PLAYABLE[kind].extension.test(extension)) return true
  return mime ? PLAYABLE[kind].mime.test(mime.toLowerCase()) : extension === ''
}

/** One of each picture or recording that comes in several sizes or formats: one that can be sent, if any can. */
export function distinct(media: Media[]): Media[] {
  const chosen = new Map<string, Media>()
  for (const each of media) {
    const key = keyOf(each)
    const known = chosen.get(key)
    if (!known || (!isSendable(known) && isSendable(each))) chosen.set(key, each)
  }
  return [...chosen.values()]
}

function keyOf({ kind, url }: Media): string {
  if (kind === 'image') return pictureKey(url)
  const { pathname, search } = new URL(url)
  if (kind === 'document' || !/\.(?:mp[34]|m4[av]|mov|og[gav]|opus|webm|aac|flac|wav)$/i.test(pathname))
    return pathname + search
  return `${kind} ${pathname.replace(EXTENSION, '').replace(/[_-](?:low|mid|high|sd|hd|\d{3,4}p)$/i, '')}`
}

/** What one message can carry. Audio and documents mix with nothing, so the kind that the item is about wins. */
export function attachments(candidates: Media[], declared: Media[]): Media[] {
  const sendable = distinct(candidates).filter(isSendable)
  const of = (...kinds: Media['kind'][]) => sendable.filter(({ kind }) => kinds.includes(kind))
  const isDeclared = (media: Media) => declared.includes(media)
  const hasVideo = of('video').some(isDeclared)
  const visual = of('image', 'video').filter(
    ({ kind, url }) => !(hasVideo && kind === 'image' && /thumb|poster|preview/i.test(url)),
  )
  const choices = [hasVideo ? visual : [], of('audio').filter(isDeclared), of('document'), visual, of('audio')]
  return choices.find((choice) => choice.length > 0)?.slice(0, MAX_ALBUM) ?? []
}
