import type { Language } from '../../domain/look.js'
import type { Media } from '../../feed/item.js'
import { linkAddress, siteName } from '../address.js'
import type { DisplayItem } from '../display-item.js'
import { excerpt } from '../rich-text/fit.js'
import { asPassage, BOLD, joined, linked, type RichText, type Run, run, styled, textOf } from '../rich-text/rich.js'
import { WORDS } from '../words.js'

/** With a title and a footer, this still fits under a photo. */
const SUMMARY_LENGTH = 600
const MAX_SHOWN_LINK_LENGTH = 500
const MAX_NAME_LENGTH = 80
const MAX_LISTED_FILES = 5
const MEGABYTE = 1024 * 1024

export const shortName = (name: string): string => textOf(excerpt([run(name)], MAX_NAME_LENGTH))

/** A link under the given words. Where Telegram would drop the link, the address is written out instead. */
export function labelled(label: string, address: string): Run {
  const url = linkAddress(address)
  return url ? linked(label, url) : run(address)
}

/** The address written out, and linked as well, since Telegram's own detection stops short at a closing bracket. */
export function spelledOut(address: string): Run {
  return labelled(address.length > MAX_SHOWN_LINK_LENGTH ? `${siteName(address)}/…` : address, address)
}

/** The text to show for an item that has neither a title nor a link. */
export function placeholder(item: DisplayItem, language: Language): RichText {
  const file = item.enclosures[0]
  return [file ? spelledOut(file.url) : run(item.feedTitle ?? WORDS[language].untitled)]
}

export function linkPreset(item: DisplayItem, language: Language): RichText {
  const { headline, link } = item
  const heading = headline ? asPassage([run(headline, item.title ? [BOLD] : [])], 0) : []
  if (link) return joined([heading, [spelledOut(link)]], '\n')
  return heading.length > 0 ? heading : placeholder(item, language)
}

/** The `summary` and `full` presets. The title is the first link, so the preview is of `target`. */
export function articlePreset(
  item: DisplayItem,
  preset: 'summary' | 'full',
  extras: RichText,
  target: string | null,
): RichText {
  const { title, link } = item
  const text = item.textAfterTitle(preset === 'full' ? 'content' : 'summary')
  const body = preset === 'full' ? text : excerpt(text, SUMMARY_LENGTH)
  const heading = title && !isCutFrom(title, text) ? styled([linked(title, linkAddress(target))], BOLD) : []
  const source = link ? [labelled(shortName(item.feedTitle ?? siteName(item.longLink ?? link)), link)] : []
  return joined([asPassage(heading, 0), asPassage(body, 1), joined([extras, source], '\n')], '\n\n')
}

/** Whether the title is only the body's first words and an ellipsis, as on microblogs. */
function isCutFrom(title: string, body: RichText): boolean {
  const stem = title.replace(/ ?(?:…|\.\.\.)$/, '')
  return (
    stem !== title &&
    stem !== '' &&
    textOf(body)
      .slice(0, 2 * stem.length)
      .replace(/\s+/g, ' ')
      .startsWith(stem)
  )
}

export function fileLinks(files: Media[], language: Language): RichText {
  const words = WORDS[language]
  const links = files.slice(0, MAX_LISTED_FILES).map(({ kind, url, size }) => {
    const megabytes = Math.round((size ?? 0) / MEGABYTE)
    return [labelled(megabytes > 0 ? `${words[kind]} (${megabytes} ${words.megabytes})` : words[kind], url)]
  })
  return joined(links, ' · ')
}
