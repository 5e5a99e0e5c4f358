import { chardet, iconv } from './libraries.js'

export interface CodePageHints {
  /** The text's words, without the markup or syntax that would make any text look English. */
  sample: Buffer
  /** The charsets that the text is said to be in, the most trusted first. Unknown names are ignored. */
  labels: string[]
  /** Limits the guess to code pages of this kind, if the caller can tell. */
  script?: keyof typeof SCRIPTS
}

const WESTERN = 'windows-1252'
/** Code pages for Chinese, Japanese and Korean suit both kinds, since half of their bytes may be ASCII. */
const SCRIPTS = {
  latin: { excludes: /^(iso-8859-[5-8]|windows-(125[1356]|874)|koi8-r)$/, fallback: WESTERN },
  'non-latin': { excludes: /^(iso-8859-[129]|windows-125[02478])$/, fallback: 'windows-1251' },
}
/** Labels that in practice mean a larger code page, or that iconv knows by another name. */
const ALIASES: [label: RegExp, charset: string][] = [
  [/^(iso[-_]?8859[-_]?1|latin-?1)$/, WESTERN],
  [/^iso[-_]?8859[-_]?9$/, 'windows-1254'],
  [/^iso-8859-8-[ie]$/, 'iso-8859-8'],
  [/^(x-)?(gb[-_]?2312|gbk|euc-cn)/, 'gb18030'],
  [/^(x-)?(cp|win)-?125(\d)$/, 'windows-125$3'],
  [/^x-mac-cyrillic$/, 'maccyrillic'],
  [/^x-(euc-jp|sjis)$/, '$1'],
]
/** On chardet's scale of 0 to 100. */
const CONFIDENCE = { noise: 10, convincing: 40 }

/** The first label under which the sample is plausible text, or else the best statistical guess. */
export function chooseCodePage({ sample, labels, script }: CodePageHints): string {
  const declared = labels.flatMap((label) => charsetNamed(label) ?? [])
  // Latin-1 is most often just a server's default, so any other label is tried before it.
  const believed = declared
    .toSorted((a, b) => Number(a === WESTERN) - Number(b === WESTERN))
    .find((charset) => isPlausible(sample, charset))
  if (believed) return believed

  const guesses = rankedGuesses(sample)
  if (script) {
    const { excludes, fallback } = SCRIPTS[script]
    const best = guesses.find(({ charset, confidence }) => confidence > CONFIDENCE.noise && !excludes.test(charset))
    return best?.name ?? fallback
  }
  const best = guesses.find(
    ({ charset }) => isPlausible(sample, charset) || (charset !== WESTERN && declared.includes(charset)),
  )
  // A few accents or curly quotes are too little for statistics, and most such texts are Western.
  const isUsable = best && (best.confidence >= CONFIDENCE.convincing || !isPlausible(sample, WESTERN))
  return isUsable ? best.name : (declared[0] ?? WESTERN)
}

/** Likeliest first. `name` is `charset` in its usual capitals, for messages. */
function rankedGuesses(sample: Buffer): { charset: string; name: string; confidence: number }[] {
  return chardet()
    .analyse(sample)
    .flatMap(({ name, confidence }) => {
      const charset = charsetNamed(name)
      return charset ? { charset, name: name.toLowerCase() === charset ? name : charset, confidence } : []
    })
}

function charsetNamed(label: string): string | undefined {
  const name = label.toLowerCase()
  // Unicode and ASCII were ruled out before this point. The rest are names that iconv accepts but are not charsets.
  if (/utf|ucs|unicode|ascii|base64|hex|binary|cesu/.test(name)) return undefined
  const alias = ALIASES.find(([pattern]) => pattern.test(name))
  const charset = alias ? name.replace(new RegExp(`${alias[0].source}.*`), alias[1]) : name
  return iconv().encodingExists(charset) ? charset : undefined
}

/** Whether the sample, decoded with this charset, looks like human language. */
function isPlausible(sample: Buffer, charset: string): boolean {
  const text = iconv().decode(sample, charset)
  const count = (pattern: RegExp) => text.match(pattern)?.length ?? 0
  const nonAscii = count(/[\x80-\uffff]/g)
  const accentRuns = text.match(/[\xa1-\xff]{4,}/g)?.join('').length ?? 0
  const oddities =
    5 * count(/[\ufffd\x80-\x9f]/g) +
    accentRuns +
    // Mistaking KOI8-R for windows-1251, or the reverse, swaps capital and small letters.
    4 * count(/(?<![а-яё])[а-я][А-Я]{2}/g) +
    (count(/[А-Я]/g) > 20 + 5 * count(/[а-я]/g) ? nonAscii : 0) +
    // Western accents read as Cyrillic letters in the middle of Latin words.
    count(/[a-z][а-я]|[а-я][a-z]/g) +
    count(/[\u2500-\u25a0\uff61-\uff9f]/g)
  return oddities <= nonAscii * 0.3
}
