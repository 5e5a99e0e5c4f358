import { isUtf8 } from 'node:buffer'
import { createRequire } from 'node:module'

// Most documents are UTF-8, so the code page tables and the detector load on first use.
const require = createRequire(import.meta.url)
const iconv = (): typeof import('iconv-lite') => require('iconv-lite')
const chardet = (): typeof import('chardet') => require('chardet')

const SIGNATURES: [start: string, charset: string][] = [
  ['fffe0000', 'utf-32le'],
  ['0000feff', 'utf-32be'],
  ['fffe', 'utf-16le'],
  ['feff', 'utf-16be'],
]
/** Labels that publishers use for a wider or otherwise named code page. */
const ALIASES: [label: RegExp, charset: string][] = [
  [/^(iso[-_]?8859[-_]?1|latin-?1)$/, 'windows-1252'],
  [/^iso[-_]?8859[-_]?9$/, 'windows-1254'],
  [/^iso-8859-8-[ie]$/, 'iso-8859-8'],
  [/^(x-)?(gb[-_]?2312|gbk|euc-cn)/, 'gb18030'],
  [/^(x-)?(cp|win)-?125(\d)$/, 'windows-125$3'],
  [/^x-mac-cyrillic$/, 'maccyrillic'],
  [/^x-(euc-jp|sjis)$/, '$1'],
]
const SAMPLE_BYTES = 16_384

/** The text of a document. The bytes' own evidence outranks the HTTP header, which outranks the declaration. */
export function decode(bytes: Uint8Array, contentType?: string): string {
  const buffer = Buffer.from(bytes.buffer, bytes.byteOffset, bytes.byteLength)
  const wide = wideCharset(buffer)
  if (wide) return iconv().decode(buffer, wide)
  if (isUtf8(buffer) && !isIso2022(buffer)) return buffer.toString().replace(/^\ufeff/, '')
  return decodeLegacy(buffer, contentType).replace(/^(\ufeff|ï»¿)/, '')
}

function wideCharset(buffer: Buffer): string | undefined {
  const start = buffer.toString('hex', 0, 4)
  const marked = SIGNATURES.find(([signature]) => start.startsWith(signature))
  if (marked) return marked[1]
  // With no mark, the zero bytes around the first ASCII characters give the width and the order.
  if (/^(?!00)..000000/.test(start)) return 'utf-32le'
  if (/^000000(?!00)../.test(start)) return 'utf-32be'
  if (/^((?!00)..00){2}/.test(start)) return 'utf-16le'
  return /^(00(?!00)..){2}/.test(start) ? 'utf-16be' : undefined
}

/** ISO-2022-JP is seven-bit, so it passes for UTF-8. */
function isIso2022(buffer: Buffer): boolean {
  return buffer.includes(0x1b) && buffer.includes('\x1b$B') && buffer.every((byte) => byte < 0x80)
}

function decodeLegacy(buffer: Buffer, contentType = ''): string {
  if (isIso2022(buffer)) return new TextDecoder('iso-2022-jp').decode(buffer)
  const sample = foreignWords(buffer)
  if (isDamagedUtf8(sample)) return decodeDamagedUtf8(buffer)

  const head = buffer.toString('latin1', 0, 4096)
  const declared = [
    /charset\s*=\s*["']?([\w.:-]+)/i.exec(contentType),
    /<\?xml[^<>]*?encoding\s*=\s*["']?([\w.:-]+)/i.exec(head),
    /<meta[^<>]*?charset\s*=\s*["']?([\w.:-]+)/i.exec(head),
  ].flatMap((match) => charsetNamed(match?.[1]) ?? [])
  // Latin-1 in a header is most often the server's default, so it yields to anything more particular.
  const fitting = declared
    .toSorted((a, b) => Number(a === 'windows-1252') - Number(b === 'windows-1252'))
    .find((charset) => fits(sample, charset))
  return iconv().decode(buffer, fitting ?? detect(sample, declared) ?? declared[0] ?? 'windows-1252')
}

function charsetNamed(label = ''): string | undefined {
  const name = label.toLowerCase()
  // The bytes have already ruled out Unicode and ASCII. The rest are iconv's names for things that are no charset.
  if (/utf|ucs|unicode|ascii|base64|hex|binary|cesu/.test(name)) return undefined
  const alias = ALIASES.find(([pattern]) => pattern.test(name))
  const charset = alias ? name.replace(new RegExp(`${alias[0].source}.*`), alias[1]) : name
  return iconv().encodingExists(charset) ? charset : undefined
}

/** The stretches of text that hold non-ASCII bytes: markup would only mislead the detector. */
function foreignWords(buffer: Buffer): Buffer {
  const text = buffer.toString('latin1')
  const foreign = /[\x80-\xff][^<>\n]{0,4000}/g
  let sample = ''
  let end = 0
  for (let match = foreign.exec(text); match && sample.length < SAMPLE_BYTES; match = foreign.exec(text)) {
    const lead = text.slice(Math.max(end, match.index - 40), match.index)
    sample += `${lead.slice(lead.lastIndexOf('>') + 1)}${match[0]} `
    end = foreign.lastIndex
  }
  return Buffer.from(sample, 'latin1')
}

const count = (text: string, pattern: RegExp) => text.match(pattern)?.length ?? 0

/** UTF-8 with a few broken characters, as when a summary was cut to a byte count. */
function isDamagedUtf8(sample: Buffer): boolean {
  const text = sample.toString()
  return count(text, /[\x80-\ufffc]/g) >= 2 * count(text, /\ufffd/g)
}

const SEQUENCE =
  /((?:[\xc2-\xdf]|[\xe0-\xef][\x80-\xbf]|[\xf0-\xf4][\x80-\xbf]{2})[\x80-\xbf])|(?<![\x80-\xff])[\x80-\xff](?![\x80-\xff])/g

/** A lone byte among ASCII was pasted in from windows-1252. Any other is what is left of a broken character. */
function decodeDamagedUtf8(buffer: Buffer): string {
  const mended = buffer.toString('latin1').replace(SEQUENCE, (bytes, valid?: string) => {
    return valid ?? Buffer.from(iconv().decode(Buffer.from(bytes, 'latin1'), 'windows-1252')).toString('latin1')
  })
  return Buffer.from(mended, 'latin1').toString()
}

/** Whether the sample reads as a language under the charset. Servers often label everything with their default. */
function fits(sample: Buffer, charset: string): boolean {
  const text = iconv().decode(sample, charset)
  const foreign = count(text, /[\x80-\uffff]/g)
  const accentRuns = text.match(/[\xa1-\xff]{4,}/g)?.join('').length ?? 0
  const odd =
    5 * count(text, /[\ufffd\x80-\x9f]/g) +
    accentRuns +
    // KOI8-R and windows-1251 read as each other with the case swapped, and accents read as stray Cyrillic.
    4 * count(text, /(?<![а-яё])[а-я][А-Я]{2}/g) +
    (count(text, /[А-Я]/g) > 20 + 5 * count(text, /[а-я]/g) ? foreign : 0) +
    count(text, /[a-z][а-я]|[а-я][a-z]/g) +
    count(text, /[\u2500-\u25a0\uff61-\uff9f]/g)
  return odd <= foreign * 0.3
}

function detect(sample: Buffer, declared: string[]): string | undefined {
  const ranked = chardet()
    .analyse(sample)
    .flatMap(({ name, confidence }) => {
      const charset = charsetNamed(name)
      return charset && (fits(sample, charset) || (charset !== 'windows-1252' && declared.includes(charset)))
        ? { charset, confidence }
        : []
    })
  const best = ranked[0]
  // A few accents or curly quotes say little, and most such documents are Western.
  if ((!best || best.confidence < 40) && fits(sample, 'windows-1252')) return declared[0] ?? 'windows-1252'
  return best?.charset
}
