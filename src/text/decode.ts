import { isUtf8 } from 'node:buffer'
import { createRequire } from 'node:module'

const require = createRequire(import.meta.url)

const SAMPLE_BYTES = 64 * 1024
const ENOUGH_TO_JUDGE = 40
const MARKS: [encoding: string, mark: number[]][] = [
  ['utf-32le', [0xff, 0xfe, 0, 0]],
  ['utf-32be', [0, 0, 0xfe, 0xff]],
  ['utf-8', [0xef, 0xbb, 0xbf]],
  ['utf-16le', [0xff, 0xfe]],
  ['utf-16be', [0xfe, 0xff]],
]
const LATIN = /^(ISO-8859-[129]|windows-125[02478])$/
const ALPHABETS = /^(ISO-8859-[5-8]|windows-(125[1356]|874)|KOI8-R)$/
// Files come from Windows far more often, and its code pages have quotes and dashes where ISO has control codes.
const WINDOWS_SUPERSET: Record<string, string> = { 'ISO-8859-1': 'windows-1252', 'ISO-8859-9': 'windows-1254' }

/** The text of a file that a person saved with any editor, without its byte-order mark. */
export function decodeUserFile(bytes: Uint8Array): string {
  const buffer = Buffer.from(bytes.buffer, bytes.byteOffset, bytes.byteLength)
  const encoding = encodingOf(buffer)
  const text = encoding === 'utf-8' ? buffer.toString() : iconv().decode(buffer, encoding)
  return text.replace(/^\uFEFF+/, '')
}

/** Any name that does not start with "utf" is a guess. */
export function encodingOf(buffer: Buffer): string {
  return markedEncoding(buffer) ?? unmarkedUtf16(buffer) ?? (isUtf8(buffer) ? 'utf-8' : codePage(buffer))
}

function iconv(): typeof import('iconv-lite') {
  return require('iconv-lite')
}

function markedEncoding(buffer: Buffer): string | undefined {
  return MARKS.find(([, mark]) => mark.every((byte, index) => buffer[index] === byte))?.[0]
}

/** Spaces, digits and line ends put a zero in every second byte, whatever the script. Other text has no zeros. */
function unmarkedUtf16(buffer: Buffer): string | undefined {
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

function codePage(buffer: Buffer): string {
  if (isDamagedUtf8(buffer.toString())) return 'utf-8'
  // Keys and addresses read as English and would outvote the few words that tell the code page.
  const lines = buffer
    .toString('latin1')
    .split('\n')
    .filter((line) => /[\x80-\xff]/.test(line))
    .join('\n')
    .slice(0, SAMPLE_BYTES)
  const foreign = lines.replace(/[^\x80-\xff]/g, '').length
  // A Latin script has an accent here and there; in the others, whole words are outside ASCII.
  const inRuns = lines.match(/[\x80-\xff]{3,}/g)?.join('').length ?? 0
  if (inRuns * 2 < foreign) return guesses(lines).find((name) => !ALPHABETS.test(name)) ?? 'windows-1252'

  const words = ` ${lines.match(/(?:[\x80-\xff][\x40-\x7e]?)+/g)?.join(' ')} `
  const asCyrillic = iconv().decode(Buffer.from(words, 'latin1'), 'windows-1251')
  // Statistics cannot judge a word or two, and Cyrillic is by far the likeliest on Telegram.
  if (foreign < ENOUGH_TO_JUDGE && /^(?:[А-ЯЁІЇЄ]?[а-яёіїє]*[ «»–—№])+$/.test(asCyrillic)) return 'windows-1251'
  return guesses(words).find((name) => !LATIN.test(name)) ?? 'windows-1251'
}

/** Likeliest first. */
function guesses(bytes: string): string[] {
  const { analyse }: typeof import('chardet') = require('chardet')
  return analyse(Buffer.from(bytes, 'latin1'))
    .filter(({ name, confidence }) => confidence > 10 && !name.startsWith('UTF') && iconv().encodingExists(name))
    .map(({ name }) => WINDOWS_SUPERSET[name] ?? name)
}

/** One stray byte must not turn a whole UTF-8 file into another alphabet. */
function isDamagedUtf8(text: string): boolean {
  const foreign = text.slice(0, 16 * SAMPLE_BYTES).replace(/\p{ASCII}+/gu, '')
  return foreign.replaceAll('\uFFFD', '').length > foreign.length * 0.8
}
