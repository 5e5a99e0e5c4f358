// What Telegram makes of a message's text. Markup goes through TDLib's own parser, as on the real server.
import { getTdjson } from 'prebuilt-tdlib'
import tdl from 'tdl'
import { settleEntities } from './telegram/entities.js'
import { badRequest, Refusal } from './telegram/refusal.js'

tdl.configure({ tdjson: getTdjson(), verbosityLevel: 0 })

const MAX_RAW_BYTES = 32_768
/** Telegram does not publish this limit; link-heavy messages are known to fail at about this size. */
const MAX_ENTITY_BYTES = 9_500
const ENTITY_OVERHEAD_BYTES = 15
const TEXT = { limit: 4096, onSend: 'message is too long', onEdit: 'MESSAGE_TOO_LONG' }
const CAPTION = { limit: 1024, onSend: 'message caption is too long', onEdit: 'MEDIA_CAPTION_TOO_LONG' }
const BLANK = /^[ \n\u00a0\u1680\u180e\u2000-\u200f\u202f\u205f\u2800\u3000\ufeff\ufffc\u{e0000}-\u{e007f}]*$/u
const DELETED = /[\r\u2028-\u202e]|\u030a|\u0333|\u033f/
const PARSE_MODES = {
  html: { _: 'textParseModeHTML' },
  markdown: { _: 'textParseModeMarkdown', version: 1 },
  markdownv2: { _: 'textParseModeMarkdown', version: 2 },
}
const RENAMED_TYPES = {
  TextUrl: 'text_link',
  PreCode: 'pre',
  MentionName: 'text_mention',
  BlockQuote: 'blockquote',
  ExpandableBlockQuote: 'expandable_blockquote',
}

/**
 * Judges HTML as Telegram would on a send. Returns `{ ok: true, text, entities, dropped }`, with entities in the
 * Bot API's form and in `dropped` those that vanish without an error, or `{ ok: false, description }`.
 * Options: `caption`, `editing` and `hasPreviewUrl`, all booleans.
 */
export function checkHtml(html, options = {}) {
  try {
    if (!html && !options.caption) throw badRequest('message text is empty')
    return { ok: true, ...finishText(parseText(html, 'HTML'), options) }
  } catch (error) {
    if (error instanceof Refusal) return { ok: false, description: error.message }
    throw error
  }
}

/** The checks that come before Telegram looks at the chat. */
export function parseText(raw, parseMode, entities = []) {
  if (Buffer.byteLength(raw) > MAX_RAW_BYTES) throw badRequest('text is too long')
  if (!raw.isWellFormed()) throw badRequest(`${parseMode ? 'text' : 'strings'} must be encoded in UTF-8`)
  if (!parseMode || !raw) return { text: raw, entities }
  const mode = PARSE_MODES[parseMode.toLowerCase()]
  if (!mode) throw badRequest('unsupported parse_mode')
  const parsed = tdl.execute({ _: 'parseTextEntities', text: raw, parse_mode: mode })
  if (parsed._ === 'error') throw badRequest(parsed.message[0].toLowerCase() + parsed.message.slice(1))
  return { text: parsed.text, entities: parsed.entities.map(toBotApiEntity) }
}

/** The checks that come last: cleaning, emptiness, length and the caps on entities. */
export function finishText(parsed, { caption = false, editing = false, hasPreviewUrl = false } = {}) {
  const { text, entities: unsettled } = trim(clean(parsed))
  if (BLANK.test(text) && !caption && !hasPreviewUrl) throw badRequest('text must be non-empty')
  const { limit, onSend, onEdit } = caption ? CAPTION : TEXT
  if ([...text].length > limit) throw badRequest(editing ? onEdit : onSend)
  const { entities, dropped } = settleEntities(unsettled)
  const bytes = entities.reduce((sum, { url = '' }) => sum + ENTITY_OVERHEAD_BYTES + Buffer.byteLength(url), 0)
  if (bytes > MAX_ENTITY_BYTES) throw badRequest('ENTITIES_TOO_LONG')
  return { text, entities, dropped }
}

/** The bare URLs, hashtags, mentions and commands that Telegram marks up by itself. */
export function detectEntities(text) {
  return tdl.execute({ _: 'getTextEntities', text }).entities.map(toBotApiEntity)
}

function toBotApiEntity({ offset, length, type: { _: kind, user_id, ...fields } }) {
  const name = kind.replace('textEntityType', '')
  const type = RENAMED_TYPES[name] ?? name.replace(/\B[A-Z]/g, '_$&').toLowerCase()
  return { type, offset, length, ...fields, ...(user_id && { user: { id: user_id } }) }
}

function clean({ text: raw, entities }) {
  const positions = []
  let text = ''
  for (const unit of raw.split('')) {
    positions.push(text.length)
    if (!DELETED.test(unit)) text += unit < ' ' && unit !== '\n' ? ' ' : unit
  }
  return {
    text: text.replace(/[\u200e\u200f](?=[\u200e\u200f])/g, '\u200c'),
    entities: move(entities, (position) => positions[position] ?? text.length),
  }
}

function trim({ text, entities }) {
  const isSpace = (position) => text[position] === ' ' || text[position] === '\n'
  let end = text.length
  while (isSpace(end - 1)) end--
  const firstEntity = Math.min(end, ...entities.map(({ offset }) => offset))
  let start = 0
  while (start < firstEntity && isSpace(start)) start++
  return { text: text.slice(start, end), entities: move(entities, (position) => Math.min(position, end) - start) }
}

function move(entities, to) {
  return entities
    .map((entity) => ({
      ...entity,
      offset: to(entity.offset),
      length: to(entity.offset + entity.length) - to(entity.offset),
    }))
    .filter(({ length }) => length > 0)
}
