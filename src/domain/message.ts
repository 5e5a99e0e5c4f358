import type { Media } from '../feed/item.js'

export interface Button {
  text: string
  url: string
}

/** One request to Telegram. Plain data, because it is stored before it is sent. */
export interface Message {
  /** Telegram HTML: the text, or the caption when there is media. Only a caption may be empty. */
  html: string
  /** None for a text message, one for a photo, video, audio or document, 2 to 10 for an album. */
  media: Media[]
  /** Never on an album, which cannot carry any. */
  buttons: Button[]
}
