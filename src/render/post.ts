import type { Look } from '../domain/look.js'
import type { Button, Message } from '../domain/message.js'
import type { Media } from '../feed/item.js'
import { linkAddress, MAX_MINOR_ADDRESS_LENGTH } from './address.js'
import { type PostInput, Story } from './display-item.js'
import { type Draft, draftOf, uses } from './post-content.js'
import { fits, lightened, paginated, ROOM, type Slot, truncated } from './rich-text/fit.js'
import { asPassage, joined, type Rich, type Run, run, textOf, toHtml } from './rich-text/rich.js'
import { labelled, placeholder } from './template/presets.js'
import { WORDS } from './words.js'

export { markWithdrawn } from './withdrawn.js'
export type { PostInput }

/** At the usual pace, this many keep a chat busy for a minute. */
export const MAX_PARTS = 20

/** A draft, and the links that a cut must leave in it. */
interface Post extends Draft {
  links: Run[]
}

/** The messages of a post, in order. */
export function renderPost(input: PostInput, look: Look): Message[] {
  const story = new Story(input)
  const post = postOf(story, look)
  if (post.problem) input.onProblem?.(post.problem)
  const buttons = buttonsOf(story, look)
  const { media } = post
  const message = (rich: Rich, carried: Media[] = []): Message => ({ html: toHtml(rich), media: carried, buttons: [] })

  // Words are not cut to suit a caption, and an album cannot carry buttons: then the text follows the media.
  const isCaption = media.length > 0 && fits(post.text, ROOM.caption) && (media.length === 1 || buttons.length === 0)
  const messages = isCaption
    ? [message(post.text, media)]
    : [
        ...(media.length > 0 ? [message([], media)] : []),
        ...pagesOf(post, look, MAX_PARTS).map((page) => message(page)),
      ]
  return messages.map((each, index) => (index === messages.length - 1 ? { ...each, buttons } : each))
}

/** Whether the post is to go to Telegraph. */
export function overflows(input: PostInput, look: Look): boolean {
  return look.too_long === 'telegraph' && isTooLong(draftOf(new Story(input), look).text)
}

/** The HTML for the messages that a post already has. It may need fewer of them now, and cannot have more. */
export function renderInto(input: PostInput, look: Look, slots: Slot[]): string[] {
  const post = postOf(new Story(input), look)
  if (post.problem) input.onProblem?.(post.problem)
  const captions = slots.indexOf('text')
  if (captions < 0) return slots.slice(0, 1).map(() => toHtml(truncated(post.text, ROOM.caption, post.links)))
  const texts = slots.slice(captions).findIndex((slot) => slot !== 'text')
  const pages = pagesOf(post, look, Math.min(MAX_PARTS, texts < 0 ? slots.length - captions : texts))
  return [...slots.slice(0, captions).map(() => ''), ...pages.map(toHtml)]
}

/** The title and the link, with no markup for Telegram to refuse. */
export function renderPlain(input: PostInput): Message {
  const story = new Story(input)
  const { headline, link } = story
  const links = link ? [run(link)] : []
  const lines = joined([headline ? asPassage([run(headline)], 0) : [], links], '\n')
  const text = lines.length > 0 ? lines : [run(textOf(placeholder(story, 'en')))]
  return { html: toHtml(truncated(text, ROOM.text, links)), media: [], buttons: [] }
}

const isTooLong = (text: Rich): boolean => !fits(lightened(text, ROOM.text), ROOM.text)

function postOf(story: Story, look: Look): Post {
  const words = WORDS[look.language]
  const draft = draftOf(story, look)
  const page = look.too_long === 'telegraph' ? linkAddress(story.input.telegraphUrl) : null
  const source = (label: string) => (story.link ? [labelled(label, story.link)] : [])
  if (!page || !isTooLong(draft.text)) return { ...draft, links: source(words.readMore) }

  // The page has the pictures, and only a text message gets the preview with Instant View.
  const media = draft.media.filter(({ kind }) => kind === 'audio' || kind === 'document')
  const links = [labelled(words.readInFull, page), ...source(words.source)]
  const { text } = draftOf(story, look, page)
  const invitation = uses(look.template, 'telegraph_link') ? [] : [run('\n'), labelled(`📖 ${words.readInFull}`, page)]
  return { ...draft, media, links, text: truncated([...text, ...invitation], ROOM.caption, links) }
}

function pagesOf({ text, links }: Post, look: Look, most: number): Rich[] {
  return paginated(text, look.too_long === 'split' ? most : 1, links)
}

function buttonsOf(story: Story, { buttons, language }: Look): Button[] {
  return [...new Set(buttons)].flatMap((button) => {
    const url = linkAddress(button === 'read' ? story.link : story.comments)
    return url && url.length <= MAX_MINOR_ADDRESS_LENGTH ? [{ text: WORDS[language][button], url }] : []
  })
}
