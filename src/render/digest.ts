import type { Language, Look } from '../domain/look.js'
import type { Message } from '../domain/message.js'
import { linkAddress } from './address.js'
import { type PostInput, Story } from './display-item.js'
import { excerpt, ROOM, roomBeside, shortened } from './rich-text/fit.js'
import { BOLD, linked, type Rich, run, STRIKE, textOf, toHtml } from './rich-text/rich.js'
import { placeholder, shortName } from './template/presets.js'
import { WORDS } from './words.js'

const MAX_TITLE_LENGTH = 300

/**
 * One message that lists the first `count` items. A withdrawn item trades its link for a stroke, and room is kept for
 * whichever costs more, so marking items changes neither the count nor whether the message fits.
 */
export function renderDigest(inputs: PostInput[], { language }: Look): { message: Message; count: number } {
  const shown: Rich[] = []
  let room = ROOM.text
  let feed: string | undefined
  for (const input of inputs) {
    const story = new Story(input)
    const lead = [...(input.feed.url === feed ? [] : heading(story, language, shown.length === 0)), run('\n• ')]
    const entry = entryOf(story, language)
    const struck = [run(textOf(entry), [STRIKE])]
    const left = roomBeside([lead, entry[0]?.tags.length ? entry : struck], room)
    if (!left && shown.length > 0) break
    shown.push([...lead, ...(input.withdrawn ? struck : entry)])
    if (!left) break
    room = left
    feed = input.feed.url
  }
  return { message: { html: toHtml(shortened(shown.flat(), ROOM.text)), media: [], buttons: [] }, count: shown.length }
}

function heading({ feedTitle }: Story, language: Language, isFirst: boolean): Rich {
  const { digest } = WORDS[language]
  const name = feedTitle && shortName(feedTitle)
  if (isFirst) return [run(name ? `${digest}: ${name}` : digest, [BOLD]), run('\n')]
  return name ? [run('\n\n'), run(name, [BOLD]), run('\n')] : []
}

function entryOf(story: Story, language: Language): Rich {
  const { headline, link } = story
  const words = (headline ?? link ?? textOf(placeholder(story, language))).replace(/\s+/g, ' ')
  const title = textOf(excerpt([run(words)], MAX_TITLE_LENGTH))
  const url = linkAddress(link)
  return [url || !link || !headline ? linked(title, url) : run(`${title} ${link}`)]
}
