import { decodeHTMLStrict } from 'entities/decode'
import { linkAddress } from '../address.js'
import {
  BOLD,
  codeTag,
  ITALIC,
  languageOf,
  linkTag,
  preTag,
  quoteTag,
  type RichText,
  type Run,
  run,
  SPOILER,
  STRIKE,
  spanTag,
  type Tag,
  UNDERLINE,
  withTag,
} from './rich.js'
import { TAG } from './telegram-html.js'

/** These two non-characters enclose a passage in a template's output. */
export const PASSAGE_START = '\ufdd0'
export const PASSAGE_END = '\ufdd1'
export const withoutPassageMarks = (text: string): string => text.replace(/[\ufdd0\ufdd1]/g, '')

const MAX_DEPTH = 50

export const STYLE_TAGS: ReadonlyMap<string, Tag> = new Map(
  Object.entries({
    b: BOLD,
    strong: BOLD,
    i: ITALIC,
    em: ITALIC,
    u: UNDERLINE,
    ins: UNDERLINE,
    s: STRIKE,
    strike: STRIKE,
    del: STRIKE,
    'tg-spoiler': SPOILER,
  }),
)
const OTHER_TAGS = new Set(['a', 'code', 'pre', 'blockquote', 'span', 'tg-emoji', 'tg-time'])

export const isTelegramTag = (name: string): boolean => STYLE_TAGS.has(name) || OTHER_TAGS.has(name)

/** Parses Telegram HTML and repairs what Telegram would refuse: unknown tags become text, and open tags are closed. */
export function parseMarkup(html: string): RichText {
  const runs: Run[] = []
  const open: { name: string; tags: readonly Tag[] }[] = []
  let passages = 0
  let passage: number | undefined
  let position = 0

  const addText = (source: string) => {
    for (const piece of source.split(/([\ufdd0\ufdd1])/)) {
      if (piece === PASSAGE_START) passage = passages++
      else if (piece === PASSAGE_END) passage = undefined
      else if (piece) runs.push({ text: run(decodeHTMLStrict(piece)).text, tags: open.at(-1)?.tags ?? [], passage })
    }
  }

  for (const match of html.matchAll(TAG)) {
    const [whole, slash, written = '', attributes = ''] = match
    const name = written.toLowerCase()
    if (name && !isTelegramTag(name)) continue
    addText(html.slice(position, match.index))
    position = match.index + whole.length
    const outer = open.at(-1)
    if (slash) {
      const index = open.findLastIndex((element) => !name || element.name === name)
      if (index >= 0) open.length = index
    } else if (open.length < MAX_DEPTH) {
      const language = name === 'code' && outer?.name === 'pre' && languageOf(attributes)
      const tag = language ? preTag(language) : tagFor(name, attributes)
      const around = (language ? open.at(-2) : outer)?.tags ?? []
      open.push({ name, tags: tag ? withTag(around, tag) : around })
    }
  }
  addText(html.slice(position))
  return runs.filter(({ text }) => text)
}

function tagFor(name: string, attributes: string): Tag | undefined {
  const attribute = (key: string) => {
    const found = new RegExp(`\\s${key}\\s*=\\s*(?:"([^"]*)"|'([^']*)'|(\\S+))`, 'i').exec(attributes)
    return withoutPassageMarks(decodeHTMLStrict(found?.[1] ?? found?.[2] ?? found?.[3] ?? ''))
  }
  switch (name) {
    case 'a': {
      const href = attribute('href').trim()
      const url = /^tg:\/\/[\w-]+[!-~]{0,500}$/.test(href) ? href : linkAddress(href.replace(/^t\.me\//, 'https://$&'))
      return url ? linkTag(url) : undefined
    }
    case 'code':
      return codeTag()
    case 'pre':
      return preTag()
    case 'blockquote':
      return quoteTag(/\bexpandable\b/.test(attributes))
    case 'span':
      return attribute('class') === 'tg-spoiler' ? SPOILER : undefined
    case 'tg-emoji': {
      const id = attribute('emoji-id')
      return /^[1-9]\d{0,18}$/.test(id) && BigInt(id) < 2n ** 63n ? spanTag(name, ` emoji-id="${id}"`) : undefined
    }
    case 'tg-time': {
      const time = ` unix="${attribute('unix')}" format="${attribute('format')}"`
      return /^ unix="[1-9]\d{0,9}" format="(?:[rR]|[tTdDwW]{0,5})"$/.test(time) ? spanTag(name, time) : undefined
    }
    default:
      return STYLE_TAGS.get(name)
  }
}
