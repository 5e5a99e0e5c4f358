// A sketch tells how many words two texts share, long after the texts were dropped. It is a checksum of the words in
// order, and the smallest of their hashes (a bottom-k MinHash). Sketches are stored, so never change how one is made.
import { crc32 } from 'node:zlib'
import type { Item } from '../../feed/item.js'

const READ_LENGTH = 4000
const MOST_HASHES = 24
const CHECKSUM_BYTES = 4
/** Shorter words are mostly those that every text has. Scripts without spaces are taken two characters at a time. */
const WORD = /([\p{sc=Han}\p{sc=Hiragana}\p{sc=Katakana}\p{sc=Thai}\p{sc=Hangul}]{2,})|\d+|[\p{L}\p{M}]{4,}/gu

/** Empty if the item says no more than its title. An item with only a picture is known by that. */
export function sketchOf({ summary, content, media }: Item, title: string): string {
  const html = `${summary?.slice(0, READ_LENGTH) ?? ''} ${content?.slice(0, READ_LENGTH) ?? ''}`
  const inTitle = new Set(wordsOf(title))
  let words = wordsOf(html.replace(/<[^<>]*(>|$)|&#?\w{1,8};/g, ' '))
  if (words.every((word) => inTitle.has(word))) {
    words = media.flatMap(({ kind, url }) => (kind === 'image' ? url.split('?', 1) : [])).slice(0, 1)
  }
  if (words.length === 0) return ''

  const hashes = Uint16Array.from(new Set(words.map(hashOf)))
    .sort()
    .subarray(0, MOST_HASHES)
  const bytes = Buffer.alloc(CHECKSUM_BYTES + 2 * hashes.length)
  bytes.writeUInt32BE(crc32(words.join(' ')))
  for (const [index, hash] of hashes.entries()) bytes.writeUInt16BE(hash, CHECKSUM_BYTES + 2 * index)
  return bytes.toString('base64url')
}

/** Roughly what share of the shorter text's words the longer one has. A text that was only added to scores 1. */
export function sharedWords(a: string, b: string): number {
  const [first, second] = [hashesIn(a), hashesIn(b)]
  // A full sketch says nothing about hashes above its last.
  const limit = Math.min(first[MOST_HASHES - 1] ?? Infinity, second[MOST_HASHES - 1] ?? Infinity)
  const fewest = Math.min(...[first, second].map((hashes) => hashes.filter((hash) => hash <= limit).length))
  return first.filter((hash) => second.includes(hash)).length / Math.max(fewest, 1)
}

function wordsOf(text: string): string[] {
  const words = []
  for (const [word, unspaced] of text.toLowerCase().matchAll(WORD)) {
    if (!unspaced) words.push(word)
    else for (let at = 1; at < word.length; at++) words.push(word.slice(at - 1, at + 1))
  }
  return words
}

/** FNV-1a, folded to 16 bits. */
function hashOf(word: string): number {
  let hash = 0x811c9dc5
  for (let at = 0; at < word.length; at++) hash = Math.imul(hash ^ word.charCodeAt(at), 0x01000193)
  return Math.imul(hash ^ (hash >>> 15), 0x2c1b3c6d) >>> 16
}

function hashesIn(sketch: string): number[] {
  const bytes = Buffer.from(sketch, 'base64url').subarray(CHECKSUM_BYTES)
  return Array.from({ length: bytes.length >> 1 }, (_, index) => bytes.readUInt16BE(2 * index))
}
