// Saved models depend on every detail of this file and of features.ts. A change here needs a new model version.
import { createRequire } from 'node:module'

const require = createRequire(import.meta.url)

/** A word, or one sign: a punctuation mark, an emoji, a character of a script that is written without spaces. */
export interface Token {
  written: string
  /** Offset in the readable text. */
  start: number
  /** Lower case, compatibility forms unified, every digit a zero. */
  folded: string
  stem: string
  /** What it looks like: capitalised, a number, an emoji. This lets the model recognise a style across topics. */
  shape: string
}

type Forms = Pick<Token, 'folded' | 'stem' | 'shape'>
type Stemmer = (word: string) => string

const MAX_TEXT_LENGTH = 5000
const MAX_MARKUP_LENGTH = 30_000
const MAX_STEMMED_LENGTH = 40
const MAX_REMEMBERED_WORDS = 20_000

/** Cut into characters, not dictionary words: the dictionaries differ between Node.js releases. */
export const UNSPACED = String.raw`[\p{sc=Han}\p{sc=Hiragana}\p{sc=Katakana}ー\p{sc=Thai}\p{sc=Lao}\p{sc=Khmer}\p{sc=Myanmar}]`
const TOKEN = new RegExp(String.raw`(?:(?!${UNSPACED})[\p{L}\p{N}\p{M}])+|\S\p{M}*`, 'gu')
const MARKUP = /<[a-z/!][^<>]*>|&#?\w+;/i
const INLINE_TAG = /^(a|b|code|em|font|i|mark|s|small|span|strong|sub|sup|u|wbr)$/
const HIDDEN_TAG = /^(script|style)$/

/** The start of a text as a reader sees it: no markup and no invisible characters. */
export function readableText(text: string): string {
  const head = text.slice(0, MAX_MARKUP_LENGTH)
  return (MARKUP.test(head) ? stripHtml(head) : head)
    .replace(/\p{Default_Ignorable_Code_Point}/gu, '')
    .replace(/\s+/g, ' ')
    .trim()
    .slice(0, MAX_TEXT_LENGTH)
    .toWellFormed()
    .normalize('NFC')
}

export function tokenize(readable: string): Token[] {
  return Array.from(readable.matchAll(TOKEN), ({ 0: written, index }) => {
    const { folded, stem, shape } = formsOf(written)
    return { written, start: index, folded, stem, shape }
  })
}

let html: typeof import('htmlparser2') | undefined

function stripHtml(markup: string): string {
  html ??= require('htmlparser2') as typeof import('htmlparser2')
  let text = ''
  let hidden = false
  const onTag = (name: string, opens: boolean) => {
    if (HIDDEN_TAG.test(name)) hidden = opens
    if (!INLINE_TAG.test(name)) text += ' '
  }
  new html.Parser({
    onopentagname: (name) => onTag(name, true),
    onclosetag: (name) => onTag(name, false),
    ontext(part) {
      if (!hidden) text += part
    },
  }).end(markup)
  return text
}

// Stemming costs more than all the rest, and most words come again.
const remembered = new Map<string, Forms>()

function formsOf(written: string): Forms {
  let forms = remembered.get(written)
  if (forms) return forms
  const plain = written.normalize('NFKC')
  const folded = plain
    .toLowerCase()
    .replaceAll('ё', 'е')
    .replace(/\p{Nd}/gu, '0')
  forms = { folded, stem: stemOf(folded), shape: shapeOf(plain) }
  if (remembered.size >= MAX_REMEMBERED_WORDS) remembered.clear()
  if (written.length <= MAX_STEMMED_LENGTH) remembered.set(written, forms)
  return forms
}

const stemmers: { english?: Stemmer; russian?: Stemmer } = {}

function stemOf(word: string): string {
  const language = /^[a-z]+$/.test(word) ? 'english' : /^[а-я]+$/.test(word) ? 'russian' : undefined
  if (!language || word.length > MAX_STEMMED_LENGTH) return word
  stemmers[language] ??= require(`@orama/stemmers/${language}`).stemmer as Stemmer
  return stemmers[language](word)
}

function shapeOf(token: string): string {
  if (/^\p{N}/u.test(token)) return '0'.repeat(Math.min(token.length, 4))
  if (/^\p{Lu}{2}/u.test(token)) return 'AA'
  if (/^\p{Lu}/u.test(token)) return 'Aa'
  if (/^\p{L}/u.test(token)) return 'a'
  return /^\p{So}/u.test(token) ? 'symbol' : token
}
