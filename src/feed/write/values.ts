import { hash } from 'node:crypto'
import { isDeepStrictEqual } from 'node:util'
import type { FeedInfo, Item, Media } from '../item.js'
import { bodyMedia, distinctMedia } from '../markup/media.js'
import { escapeText } from '../markup/scanner.js'
import { guessedText } from '../markup/text.js'

/** A feed with what the writer's options supply filled in. */
export interface FeedToWrite {
  feed: FeedInfo
  items: Item[]
  /** Where the written feed will be served. */
  self: string | undefined
}

/** Escapes plain text once more if feed readers would otherwise mistake it for HTML. */
export function escapeIfAmbiguous(text: string): string {
  return guessedText(text) === text ? text : escapeText(text)
}

/** An id that is the same on every run, for formats that require one. */
export function idOf({ id, link, title, summary, content }: Item): string {
  return id ?? link ?? urnOf([title, summary, content])
}

export function urnOf(value: unknown): string {
  return `urn:sha256:${hash('sha256', JSON.stringify(value))}`
}

/** The media that a reader would not find in the body anyway. */
export function attachmentsOf({ media, content, summary }: Item): Media[] {
  const inBody = distinctMedia([...bodyMedia(content, undefined), ...bodyMedia(summary, undefined)])
  const byUrl = new Map(inBody.map((found, position) => [found.url, { found, position }]))
  let count = media.length
  for (let next = inBody.length; count > 0; count--) {
    const same = byUrl.get(media[count - 1]?.url ?? '')
    if (!same || same.position >= next || !isDeepStrictEqual(same.found, media[count - 1])) break
    next = same.position
  }
  return media.slice(0, count)
}

/** A media type for formats that require one. Where only the kind is known, the type says no more than that. */
export function mimeOf({ mime, kind }: Media): string {
  return mime ?? (kind === 'document' ? 'application/octet-stream' : `${kind}/*`)
}

/** The date of the last change, if it differs from the date of publication. */
export function laterChange({ published, updated }: Item): string | undefined {
  return updated && updated !== published ? updated : undefined
}
