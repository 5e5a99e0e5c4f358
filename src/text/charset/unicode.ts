import { iconv } from './libraries.js'

/** Matched against the first four bytes in hex: byte-order marks, then the zero bytes around ASCII characters. */
const STARTS: [start: RegExp, charset: string][] = [
  [/^fffe0000/, 'utf-32le'],
  [/^0000feff/, 'utf-32be'],
  [/^fffe/, 'utf-16le'],
  [/^feff/, 'utf-16be'],
  [/^(?!00)..000000/, 'utf-32le'],
  [/^000000(?!00)../, 'utf-32be'],
  [/^((?!00)..00){2}/, 'utf-16le'],
  [/^(00(?!00)..){2}/, 'utf-16be'],
]
/** Text that starts like this is not UTF-16, even if a fragment of UTF-16 was pasted in further on. */
const SINGLE_BYTE_START = /^(\xef\xbb\xbf|[\t\n\r -~]{32})/

/** The variant of UTF-16 or UTF-32 that the bytes are in, if any. */
export function wideCharset(buffer: Buffer): string | undefined {
  const start = buffer.toString('hex', 0, 4)
  return STARTS.find(([pattern]) => pattern.test(start))?.[1] ?? unmarkedUtf16(buffer)
}

/** In UTF-16 of any script, spaces, digits and line ends have a zero byte, and always on the same side. */
function unmarkedUtf16(buffer: Buffer): string | undefined {
  if (SINGLE_BYTE_START.test(buffer.toString('latin1', 0, 32))) return undefined
  const sample = buffer.subarray(0, 4096)
  let even = 0
  let odd = 0
  for (let index = 0; index + 1 < sample.length; index += 2) {
    if (sample[index] === 0) even++
    if (sample[index + 1] === 0) odd++
  }
  if (Math.abs(even - odd) * 50 <= sample.length) return undefined
  return odd > even ? 'utf-16le' : 'utf-16be'
}

/** Counts the non-ASCII characters of a sample that is read as UTF-8. */
export function countUtf8(sample: Buffer): [valid: number, broken: number] {
  const text = sample.toString()
  const count = (pattern: RegExp) => text.match(pattern)?.length ?? 0
  return [count(/[\x80-\ufffc]/g), count(/\ufffd/g)]
}

/** A lone invalid byte among ASCII is read as windows-1252, from which it was probably pasted. Others become U+FFFD. */
export function decodeDamagedUtf8(buffer: Buffer): string {
  const isHigh = (at: number) => (buffer[at] ?? 0) >= 0x80
  const isLone = (at: number) => isHigh(at) && !isHigh(at - 1) && !isHigh(at + 1)
  const inUtf8 = Array.from({ length: 256 }, (_, byte) => Buffer.from(iconv().decode(Buffer.of(byte), 'windows-1252')))
  // At most every second byte is lone, and it becomes at most three.
  const mended = Buffer.allocUnsafe(2 * buffer.length + 2)
  let length = 0
  for (let at = 0; at < buffer.length; at++) {
    const byte = buffer[at] ?? 0
    if (isLone(at)) length += inUtf8[byte]?.copy(mended, length) ?? 0
    else mended[length++] = byte
  }
  return mended.toString('utf8', 0, length)
}
