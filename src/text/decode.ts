import { isUtf8 } from 'node:buffer'
import { createRequire } from 'node:module'

const require = createRequire(import.meta.url)

const SAMPLE_BYTES = 64 * 1024
const MARKS: [encoding: string, mark: number[]][] = [
  ['utf-32le', [0xff, 0xfe, 0, 0]],
  ['utf-32be', [0, 0, 0xfe, 0xff]],
  ['utf-8', [0xef, 0xbb, 0xbf]],
  ['utf-16le', [0xff, 0xfe]],
  ['utf-16be', [0xfe, 0xff]],
]
const LATIN = /^(ISO-8859-[129]|windows-125[02478])$/
// Files come from Windows far more often, and its code pages have quotes and dashes where ISO has control codes.
const WINDOWS_SUPERSET: Record<string, string> = { 'ISO-8859-1': 'windows-1252', 'ISO-8859-9': 'windows-1254' }

/** The text of a file that a person saved with any editor, without its byte-order mark. */
export function decodeUserFile(bytes: Uint8Array): string {
  const buffer = Buffer.from(bytes.buffer, bytes.byteOffset, bytes.byteLength)
  const encoding = markedEncoding(buffer) ?? unmarkedUtf16(buffer) ?? (isUtf8(buffer) ? 'utf-8' : codePage(buffer))
  const text = encoding === 'utf-8' ? buffer.toString() : iconv().decode(buffer, encoding)
  return text.replace(/^\uFEFF+/, '')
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
  const bytes = buffer.toString('latin1')
  // Keys and addresses read as English and would outvote the few words that tell the code page.
  const words = bytes.match(/[A-Za-z\x80-\xff]+/g)?.filter((word) => /[\x80-\xff]/.test(word)) ?? []
  const sample = words.join(' ').slice(0, SAMPLE_BYTES)
  if (isDamagedUtf8(buffer.toString())) return 'utf-8'
  // A Latin script has an accent here and there; in the others, whole words are outside ASCII.
  const inRuns = sample.match(/[\x80-\xff]{3,}/g)?.join('').length ?? 0
  const isLatin = inRuns * 2 < sample.replace(/[^\x80-\xff]/g, '').length
  const evidence = isLatin
    ? bytes
        .match(/^.*[\x80-\xff].*$/gm)
        ?.join('\n')
        .slice(0, SAMPLE_BYTES)
    : ` ${sample} `
  const { analyse }: typeof import('chardet') = require('chardet')
  const guess = analyse(Buffer.from(evidence ?? '', 'latin1')).find(
    ({ name, confidence }) =>
      confidence > 10 && !name.startsWith('UTF') && iconv().encodingExists(name) && (isLatin || !LATIN.test(name)),
  )
  if (!guess) return isLatin ? 'windows-1252' : 'windows-1251'
  return WINDOWS_SUPERSET[guess.name] ?? guess.name
}

/** One stray byte must not turn a whole UTF-8 file into another alphabet. */
function isDamagedUtf8(text: string): boolean {
  const foreign = text.slice(0, 16 * SAMPLE_BYTES).replace(/\p{ASCII}+/gu, '')
  return foreign.replaceAll('\uFFFD', '').length > foreign.length * 0.8
}
