import { isUtf8 } from 'node:buffer'
import { type CodePageHints, chooseCodePage } from './code-page.js'
import { iconv } from './libraries.js'
import { countUtf8, decodeDamagedUtf8, wideCharset } from './unicode.js'

/** What a caller knows about its kind of text. It is asked only if the bytes are not valid Unicode. */
export interface CharsetHints extends CodePageHints {
  /** Whether this many valid and broken non-ASCII characters in the sample mean UTF-8 rather than a code page. */
  isDamagedUtf8: (valid: number, broken: number) => boolean
}

export interface DecodedText {
  text: string
  /** A name that does not start with "utf" comes from a label or a guess. */
  charset: string
}

/**
 * Detects the charset of any input and decodes it. The order is UTF-16 and UTF-32, UTF-8, a label, then statistics.
 *
 * An item's stored fingerprint is a hash of its decoded text. If a change here decodes a feed differently, even more
 * correctly, its items look edited after the upgrade.
 */
export function decodeText(bytes: Uint8Array, hintsFor: (buffer: Buffer) => CharsetHints): DecodedText {
  const buffer = Buffer.from(bytes.buffer, bytes.byteOffset, bytes.byteLength)
  const wide = wideCharset(buffer)
  if (wide) return { text: iconv().decode(buffer, wide), charset: wide }
  if (isIso2022(buffer)) return { text: new TextDecoder('iso-2022-jp').decode(buffer), charset: 'iso-2022-jp' }
  if (isUtf8(buffer)) return { text: buffer.toString().replace(/^\ufeff/, ''), charset: 'utf-8' }

  const hints = hintsFor(buffer)
  if (hints.isDamagedUtf8(...countUtf8(hints.sample))) {
    return { text: withoutMark(decodeDamagedUtf8(buffer)), charset: 'utf-8' }
  }
  const charset = chooseCodePage(hints)
  return { text: withoutMark(iconv().decode(buffer, charset)), charset }
}

/** ISO-2022-JP uses only seven bits, so it would also pass as valid UTF-8. */
function isIso2022(buffer: Buffer): boolean {
  return buffer.includes(0x1b) && buffer.includes('\x1b$B') && buffer.every((byte) => byte < 0x80)
}

/** Removes UTF-8's byte-order mark, also where it was decoded as windows-1252. */
function withoutMark(text: string): string {
  return text.replace(/^(\ufeff|ï»¿)/, '')
}
