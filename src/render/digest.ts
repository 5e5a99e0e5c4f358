import type { Language, Look } from '../domain/look.js'
import type { Message } from '../domain/message.js'
import { linkAddress } from './address.js'
import { DisplayItem, type PostInput } from './display-item.js'
import { CAPACITY, capacityLeft, excerpt, shortened } from './rich-text/fit.js'
import { BOLD, linked, type RichText, run, STRIKE, textOf, toHtml } from './rich-text/rich.js'
import { placeholder, shortName } from './template/presets.js'
import { WORDS } from './words.js'

const MAX_TITLE_LENGTH = 300

/**
 * One message that lists the first `count` items. A withdrawn item is struck through instead of linked. Space is
 * reserved for the larger of the two forms, so marking an item later changes neither the count nor whether it fits.
 */
export function renderDigest(inputs: PostInput[], { language }: Look): { message: Message; count: number } {
  const shown: RichText[] = []
  let capacity = CAPACITY.text
  let feed: string | undefined
  for (const input of inputs) {
    const item = new DisplayItem(input)
    const lead = [...(input.feed.url === feed ? [] : heading(item, language, shown.length === 0)), run('\n• ')]
    const entry = entryOf(item, language)
    const struck = [run(textOf(entry), [STRIKE])]
    const left = capacityLeft([lead, entry[0]?.tags.length ? entry : struck], capacity)
    if (!left && shown.length > 0) break
    shown.push([...lead, ...(input.withdrawn ? struck : entry)])
    if (!left) break
    capacity = left
    feed = input.feed.url
  }
  return {
    message: { html: toHtml(shortened(shown.flat(), CAPACITY.text)), media: [], buttons: [] },
    count: shown.length,
  }
}

function heading({ feedTitle }: DisplayItem, language: Language, isFirst: boolean): RichText {
  const { digest } = WORDS[language]
  const name = feedTitle && shortName(feedTitle)
  if (isFirst) return [run(name ? `${digest}: ${name}` : digest, [BOLD]), run('\n')]
  return name ? [run('\n\n'), run(name, [BOLD]), run('\n')] : []
}

function entryOf(item: DisplayItem, language: Language): RichText {
  const { headline, link } = item
  const words = (headline ?? link ?? textOf(placeholder(item, language))).replace(/\s+/g, ' ')
  const title = textOf(excerpt([run(words)], MAX_TITLE_LENGTH))
  const url = linkAddress(link)
  return [url || !link || !headline ? linked(title, url) : run(`${title} ${link}`)]
}
