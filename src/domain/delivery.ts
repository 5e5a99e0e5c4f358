import type { Look } from './look.js'
import type { Message } from './message.js'

/** One request of a delivery. `ids` is absent until Telegram has accepted it; an album has several. */
export interface Part extends Message {
  ids?: number[]
  /** The message shows `html` marked as withdrawn. */
  marked?: boolean
}

export const isDelivered = (part: Part): boolean => part.ids !== undefined

export const slotOf = (message: Message): 'text' | 'caption' => (message.media.length > 0 ? 'caption' : 'text')

/** How the next part is tried. Each refusal leads to the next form. */
export type Form = 'linked' | 'uploaded' | 'text' | 'plain'

export function simplerForm(form: Form, message: Message): Form | null {
  if (form === 'plain') return null
  if (message.media.length === 0) return 'plain'
  return form === 'linked' ? 'uploaded' : 'text'
}

/** What a delivery was rendered with. Edits use it too, so that a changed template does not rewrite history. */
export interface Rendering {
  look: Look
  digest: boolean
  /** Sent in the plainest form, after Telegram refused the rendered one. */
  plain: boolean
  feed: { title: string | null; link: string | null; name: string | null }
  /** By post id. */
  sources: Record<number, RenderedVersion>
}

/** The version of an item that was rendered, and what was fetched for it. */
export interface RenderedVersion {
  fingerprint: string
  link: string | null
  shortLink: string | null
  /** The body came from the article's page. */
  fullText: boolean
  telegraph: { url: string; hash: string } | null
}

/** A send that may have landed. */
export interface Doubt {
  /** The chat's last known message id before it. */
  after: number | null
  /** What Telegram would show for it. */
  text: string
}

/** A doubtful send that was not found and was given up on. It may have landed unseen, or may land yet. */
export interface UnconfirmedSend extends Doubt {
  id: number
  chatId: number
  deliveryId: number
  /** The index of its part in the delivery, and how many messages that part makes. */
  part: number
  size: number
  sentAt: number
  /** When to look for it again. Null until a message id is known in the chat. */
  lookAt: number | null
}
