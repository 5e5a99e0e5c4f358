import { type CharsetHints, type DecodedText, decodeText } from './charset/detect.js'
import { iconv } from './charset/libraries.js'

const SAMPLE_BYTES = 64 * 1024
/** Below this many non-ASCII bytes, statistics cannot tell alphabets apart. */
const FEW_BYTES = 40
const CYRILLIC_WORDS = /^(?:[А-ЯЁІЇЄ]?[а-яёіїє]*[ «»–—№])+$/

/** The text of a file that a person saved with any editor, without its byte-order mark. */
export function decodeUserFile(bytes: Uint8Array): string {
  return decodeUserFileWithCharset(bytes).text
}

export function decodeUserFileWithCharset(bytes: Uint8Array): DecodedText {
  const { text, charset } = decodeText(bytes, hintsFor)
  return { text: text.replace(/^\uFEFF+/, ''), charset }
}

/** Such a file declares no charset and may have only a word or two outside ASCII, so its script narrows the guess. */
function hintsFor(buffer: Buffer): CharsetHints {
  const content = buffer.toString('latin1')
  // An editor's byte-order mark is trusted. Without one, few characters may be broken: short Chinese resembles UTF-8.
  const isDamagedUtf8 = (valid: number, broken: number) => content.startsWith('\xef\xbb\xbf') || valid > 4 * broken
  // Lines of keys and addresses look English, and would outweigh the few words that reveal the code page.
  const lines = content
    .split('\n')
    .filter((line) => /[\x80-\xff]/.test(line))
    .join('\n')
    .slice(0, SAMPLE_BYTES)
  const nonAscii = lines.replace(/[^\x80-\xff]/g, '').length
  // A Latin script has an accent here and there; in the others, whole words are outside ASCII.
  const inRuns = lines.match(/[\x80-\xff]{3,}/g)?.join('').length ?? 0
  if (inRuns * 2 < nonAscii) return { sample: Buffer.from(lines, 'latin1'), labels: [], script: 'latin', isDamagedUtf8 }

  const sample = Buffer.from(` ${lines.match(/(?:[\x80-\xff][\x40-\x7e]?)+/g)?.join(' ')} `, 'latin1')
  // A few words that could be Cyrillic are taken to be, since that is by far the likeliest on Telegram.
  const isCyrillic = nonAscii < FEW_BYTES && CYRILLIC_WORDS.test(iconv().decode(sample, 'windows-1251'))
  return { sample, labels: isCyrillic ? ['windows-1251'] : [], script: 'non-latin', isDamagedUtf8 }
}
