const ESCAPES: Record<string, string> = { '&': '&amp;', '<': '&lt;', '>': '&gt;', '"': '&quot;' }
const NAMED_REFERENCES = new Map(Object.entries({ amp: '&', lt: '<', gt: '>', quot: '"' }))
const BLANK = /^[\s\u180e\u2000-\u200f\u2800\ufffc\u{e0000}-\u{e007f}]*$/u

/** A start or end tag: its slash, name and attributes. */
export const TAG = /<(\/?)([a-z][a-z\d-]*|(?<=\/))(\s(?:[^<>"']|"[^<"]*"|'[^<']*')*|\/)?>/gi

/** Safe as text and inside a double-quoted attribute. */
export function escapeHtml(text: string): string {
  return text.toWellFormed().replace(/[&<>"]/g, (character) => ESCAPES[character] ?? character)
}

/** The text that Telegram stores for this HTML. */
export function visibleText(telegramHtml: string): string {
  let text = ''
  let position = 0
  let depth = 0
  let firstEntity = Number.POSITIVE_INFINITY
  const add = (source: string) => {
    const piece = withoutControls(decodeReferences(source))
    if (piece && depth > 0) firstEntity = Math.min(firstEntity, text.length)
    text += piece
  }
  for (const tag of telegramHtml.matchAll(TAG)) {
    add(telegramHtml.slice(position, tag.index))
    depth += tag[1] ? -1 : 1
    position = tag.index + tag[0].length
  }
  add(telegramHtml.slice(position))

  const isSpace = (index: number) => text[index] === ' ' || text[index] === '\n'
  let start = 0
  let end = text.length
  while (isSpace(end - 1)) end--
  while (start < firstEntity && isSpace(start)) start++
  return text.slice(start, end).replace(/[\u200e\u200f](?=[\u200e\u200f])/g, '\u200c')
}

/** Telegram deletes some characters, and turns the other control characters into spaces. */
export function withoutControls(text: string): string {
  return text.replace(/[\r\u2028-\u202e]|\u030a|\u0333|\u033f/g, '').replace(/[^\n -\uffff]/g, ' ')
}

/** Telegram refuses a message made only of these characters. */
export const isBlank = (text: string): boolean => BLANK.test(text)

/** Telegram decodes only four named entities, and does so even without the semicolon. */
function decodeReferences(source: string): string {
  return source.replace(/&(?:([a-zA-Z]+)|#(\d+|x[\da-fA-F]+));?/g, (whole, name?: string, digits = '') => {
    if (name) return NAMED_REFERENCES.get(name) ?? whole
    const code = Number(`0${digits}`)
    return code > 0 && code < 0x10ffff && digits.length <= 7 ? String.fromCodePoint(code) : whole
  })
}
