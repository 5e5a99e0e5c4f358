import { escapeHtml } from '../render/rich-text/telegram-html.js'

/** Telegram HTML. Only `html` makes it from text, so whatever else reaches a reply is escaped. */
export class Html {
  constructor(readonly source: string) {}
}

export type Piece = Html | string | number

const sourceOf = (piece: Piece): string => (piece instanceof Html ? piece.source : escapeHtml(String(piece)))

export function html(markup: TemplateStringsArray, ...pieces: Piece[]): Html {
  return new Html(String.raw({ raw: markup }, ...pieces.map(sourceOf)))
}

type Optional = Piece | false | null | undefined

export function joined(pieces: Optional[], separator: string): Html {
  const present = pieces.filter((piece) => piece !== false && piece !== null && piece !== undefined)
  return new Html(present.map(sourceOf).join(separator))
}

export const lines = (...pieces: Optional[]): Html => joined(pieces, '\n')
export const paragraphs = (...pieces: Optional[]): Html => joined(pieces, '\n\n')
export const code = (text: Piece): Html => html`<code>${text}</code>`
export const bold = (text: Piece): Html => html`<b>${text}</b>`

/** One line of at most `length` characters. */
export function clip(text: string, length: number): string {
  const characters = [
    ...text
      .slice(0, 4 * length)
      .replace(/\s+/g, ' ')
      .trim(),
  ]
  return (
    characters.length > length ? `${characters.slice(0, length - 1).join('')}…` : characters.join('')
  ).toWellFormed()
}

/** A page of links must stay within what Telegram allows all the entities of a message. */
const LONGEST_HREF = 500

export function link(text: string, url: string | null): Html {
  const usable = url !== null && url.length <= LONGEST_HREF && /^https?:\/\/[^@/]+(\/|$)/i.test(url)
  return usable ? html`<a href="${url}">${text}</a>` : html`${text}`
}
