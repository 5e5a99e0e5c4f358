import iconv from 'iconv-lite'
import { expect, test } from 'vitest'
import { decodeUserFile, decodeUserFileWithCharset } from '../../src/text/decode.js'

const config = (words) =>
  `# The feeds of the channel and the rules for them\r\n[[feeds]]\r\nurl = "https://news.example/rss"\r\nexclude = ["${words}"]\r\n`

test.each(['utf-8', 'utf-16le', 'utf-16be', 'utf-32le', 'utf-32be'])(
  '%s is read with and without a byte-order mark',
  (encoding) => {
    const text = config('реклама 广告 🙂')
    for (const addBOM of [true, false]) expect(decodeUserFile(iconv.encode(text, encoding, { addBOM }))).toBe(text)
  },
)

test.each([
  ['windows-1251', 'реклама'],
  ['windows-1251', 'Спорт'],
  ['windows-1251', 'на правах рекламы, партнёрский материал'],
  ['koi8-r', 'на правах рекламы, партнерский материал'],
  ['windows-1252', 'café'],
  ['windows-1252', 'Gewinnspiel für Schüler – 5 €'],
  ['windows-1252', 'publicité, contenu sponsorisé'],
  ['windows-1250', 'artykuł sponsorowany, materiał się nie ukazał, ogłoszenie, treść'],
  ['shift_jis', 'これは広告です。スポンサーのお知らせをしています'],
  ['gbk', '这是一个广告，我们的赞助商在中国发布的内容'],
])('a few words in %s among ASCII are read: %s', (encoding, words) => {
  expect(decodeUserFile(iconv.encode(config(words), encoding))).toBe(config(words))
})

test('one stray byte in a UTF-8 file is read as windows-1252', () => {
  const bytes = Buffer.concat([Buffer.from(config('на правах рекламы')), Buffer.from([0xe9])])
  expect(decodeUserFile(bytes)).toBe(`${config('на правах рекламы')}é`)
})

test('a byte-order mark proves UTF-8, however few characters are whole', () => {
  const bytes = Buffer.concat([Buffer.from('\uFEFFя = '), Buffer.from([0xd0, 0xd0])])
  expect(decodeUserFile(bytes)).toBe('я = \uFFFD\uFFFD')
})

test.each(['utf-16le', 'utf-16be'])('unmarked %s is read when it starts outside ASCII', (encoding) => {
  const text = 'реклама, 1\nновости, 0\n'
  expect(decodeUserFile(iconv.encode(text, encoding))).toBe(text)
})

test('a guessed code page is named', () => {
  const bytes = iconv.encode(config('на правах рекламы, партнерский материал'), 'koi8-r')
  expect(decodeUserFileWithCharset(bytes).charset).toBe('KOI8-R')
})

test('an empty file is empty text', () => {
  expect(decodeUserFile(new Uint8Array())).toBe('')
})
