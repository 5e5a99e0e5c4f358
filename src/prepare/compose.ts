import type { SubscriptionOptions } from '../config/options.js'
import type { Form, Part, Rendering } from '../domain/delivery.js'
import type { Look } from '../domain/look.js'
import { renderDigest } from '../render/digest.js'
import { type PostInput, renderPlain, renderPost } from '../render/post.js'
import { escapeHtml, visibleText } from '../render/rich-text/telegram-html.js'

export function lookOf(options: SubscriptionOptions, language: Look['language']): Look {
  const { template, media, too_long, hashtags, buttons, timezone } = options
  return { template, media, too_long, hashtags, buttons, timezone, language }
}

/** The messages of a new delivery, and how many of the inputs they hold. */
export function compose(inputs: [PostInput, ...PostInput[]], rendering: Omit<Rendering, 'sources'>) {
  if (rendering.plain) return { parts: [renderPlain(inputs[0])], count: 1 }
  if (!rendering.digest) return { parts: renderPost(inputs[0], rendering.look), count: 1 }
  const { message, count } = renderDigest(inputs, rendering.look)
  return { parts: [message], count }
}

/** A later part of a post in a simpler form. The post is not rendered anew, since its first parts are out. */
export function simplified(part: Part, form: Form): Part {
  if (form === 'text') return { ...part, media: [] }
  return form === 'plain' ? { html: escapeHtml(visibleText(part.html)), media: [], buttons: [] } : part
}
