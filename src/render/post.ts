import type { Look } from '../domain/look.js'
import type { Button, Message } from '../domain/message.js'
import type { Media } from '../feed/item.js'
import { linkAddress, MAX_OPTIONAL_ADDRESS_LENGTH } from './address.js'
import { DisplayItem, type PostInput } from './display-item.js'
import { type PostContent, postContent, uses } from './post-content.js'
import { CAPACITY, fits, paginated, type TextKind, truncated, withinEntityLimit } from './rich-text/fit.js'
import { asPassage, joined, type RichText, type Run, run, textOf, toHtml } from './rich-text/rich.js'
import { labelled, placeholder } from './template/presets.js'
import { WORDS } from './words.js'

export { markWithdrawn } from './withdrawn.js'
export type { PostInput }

/** The most messages that a post is split into. At the default `post_gap`, sending them takes a minute. */
export const MAX_PARTS = 20

/** A post's content, and the links that must remain if its text is truncated. */
interface ContentWithLinks extends PostContent {
  links: Run[]
}

/** The messages of a post, in order. */
export function renderPost(input: PostInput, look: Look): Message[] {
  const item = new DisplayItem(input)
  const post = contentWithLinks(item, look)
  if (post.problem) input.onProblem?.(post.problem)
  if (item.isLinkWithheld)
    input.onProblem?.("the item's link is left out, since it would show the feed's address or key")
  const buttons = buttonsOf(item, look)
  const { media } = post
  const message = (rich: RichText, carried: Media[] = []): Message => ({
    html: toHtml(rich),
    media: carried,
    buttons: [],
  })

  // If the text is too long for a caption, or an album needs buttons (which it cannot carry), the text follows the
  // media.
  const isCaption =
    media.length > 0 && fits(post.text, CAPACITY.caption) && (media.length === 1 || buttons.length === 0)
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
  return look.too_long === 'telegraph' && isTooLong(postContent(new DisplayItem(input), look).text)
}

/** New HTML for editing a post's existing messages. The result may use fewer of them, but never more. */
export function renderInto(input: PostInput, look: Look, slots: TextKind[]): string[] {
  const post = contentWithLinks(new DisplayItem(input), look)
  if (post.problem) input.onProblem?.(post.problem)
  const captions = slots.indexOf('text')
  if (captions < 0) return slots.slice(0, 1).map(() => toHtml(truncated(post.text, CAPACITY.caption, post.links)))
  const texts = slots.slice(captions).findIndex((slot) => slot !== 'text')
  const pages = pagesOf(post, look, Math.min(MAX_PARTS, texts < 0 ? slots.length - captions : texts))
  return [...slots.slice(0, captions).map(() => ''), ...pages.map(toHtml)]
}

/** The title and the link, with no markup for Telegram to refuse. */
export function renderPlain(input: PostInput): Message {
  const item = new DisplayItem(input)
  const { headline, link } = item
  const links = link ? [run(link)] : []
  const lines = joined([headline ? asPassage([run(headline)], 0) : [], links], '\n')
  const text = lines.length > 0 ? lines : [run(textOf(placeholder(item, 'en')))]
  return { html: toHtml(truncated(text, CAPACITY.text, links)), media: [], buttons: [] }
}

const isTooLong = (text: RichText): boolean => !fits(withinEntityLimit(text, CAPACITY.text), CAPACITY.text)

function contentWithLinks(item: DisplayItem, look: Look): ContentWithLinks {
  const words = WORDS[look.language]
  const content = postContent(item, look)
  const page = look.too_long === 'telegraph' ? linkAddress(item.input.telegraphUrl) : null
  const source = (label: string) => (item.link ? [labelled(label, item.link)] : [])
  if (!page || !isTooLong(content.text)) return { ...content, links: source(words.readMore) }

  // Pictures stay on the Telegraph page, because only a text message gets the link preview with Instant View.
  const media = content.media.filter(({ kind }) => kind === 'audio' || kind === 'document')
  const links = [labelled(words.readInFull, page), ...source(words.source)]
  const { text } = postContent(item, look, page)
  const pageLink = uses(look.template, 'telegraph_link') ? [] : [run('\n'), labelled(`📖 ${words.readInFull}`, page)]
  return { ...content, media, links, text: truncated([...text, ...pageLink], CAPACITY.caption, links) }
}

function pagesOf({ text, links }: ContentWithLinks, look: Look, most: number): RichText[] {
  return paginated(text, look.too_long === 'split' ? most : 1, links)
}

function buttonsOf(item: DisplayItem, { buttons, language }: Look): Button[] {
  return [...new Set(buttons)].flatMap((button) => {
    const url = linkAddress(button === 'read' ? item.link : item.comments)
    return url && url.length <= MAX_OPTIONAL_ADDRESS_LENGTH ? [{ text: WORDS[language][button], url }] : []
  })
}
