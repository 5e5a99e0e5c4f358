import iconv from 'iconv-lite'
import { expect, test } from 'vitest'
import { decode } from '../../src/feed/charset.js'

const RUSSIAN = 'В городе открылась новая библиотека, и жители уже записываются в очередь за книгами'
const CHINESE = '市中心的新图书馆今天正式开放，许多市民一大早就来排队借书，我们的记者也在现场。'
const TEXTS = [
  ['windows-1251', RUSSIAN],
  ['koi8-r', RUSSIAN],
  ['windows-1251', 'Новости дня'],
  ['koi8-r', 'Новости дня'],
  ['windows-1252', 'L’été à Paris coûte 5 € – déjà trop'],
  ['windows-1252', 'It’s “fine”'],
  ['windows-1253', 'Η νέα βιβλιοθήκη της πόλης άνοιξε σήμερα και οι κάτοικοι περιμένουν στην ουρά για τα βιβλία'],
  ['gbk', CHINESE],
  ['big5', '市中心的新圖書館今天正式開放，許多市民一大早就來排隊借書，我們的記者也在現場。'],
  ['shift_jis', '新しい図書館が今日オープンし、朝から多くの人が本を借りるために並びました。'],
  ['euc-jp', '新しい図書館が今日オープンし、朝から多くの人が本を借りるために並びました。'],
  ['euc-kr', '새 도서관이 오늘 문을 열었고 아침부터 많은 사람들이 책을 빌리기 위해 줄을 섰습니다.'],
]

const document = (text, declared) =>
  `<?xml version="1.0"${declared ? ` encoding="${declared}"` : ''}?><title>${text}</title>`
const reads = (text, charset, declared, header) => {
  const source = document(text, declared)
  expect(decode(iconv.encode(source, charset), header && `text/xml; charset=${header}`)).toBe(source)
}

test.each(TEXTS)('%s is read when declared in the document or the header: %s', (charset, text) => {
  reads(text, charset, charset)
  reads(text, charset, undefined, charset)
  reads(text, charset, charset, 'utf-8')
  reads(text, charset, charset, 'ISO-8859-1')
})

test.each(TEXTS)('%s is detected when undeclared or wrongly declared: %s', (charset, text) => {
  reads(text, charset)
  reads(text, charset, 'utf-8')
  reads(text, charset, 'iso-8859-1')
})

test('the two Russian code pages are told apart when one is declared as the other', () => {
  reads(RUSSIAN, 'koi8-r', 'windows-1251')
  reads(RUSSIAN, 'windows-1251', 'koi8-r')
})

test.each([
  ['iso-8859-2', 'Zażółć gęślą jaźń'],
  ['windows-1254', 'Şehirde yeni kütüphane açıldı'],
  ['iso-8859-15', 'Œuvre à 5 €'],
  ['windows-1251', 'МЧС: ЦБ и МВД'],
  ['windows-1251', RUSSIAN.toUpperCase()],
])('a declared %s is believed', (charset, text) => {
  reads(text, charset, charset)
  reads(text, charset, charset, 'iso-8859-1')
})

test.each(['utf-8', 'utf-16le', 'utf-16be', 'utf-32le', 'utf-32be'])(
  '%s is read with or without a mark, whatever is declared',
  (charset) => {
    const source = document(`${RUSSIAN} 😀`, 'windows-1251')
    for (const addBOM of [true, false])
      expect(decode(iconv.encode(source, charset, { addBOM }), 'text/xml; charset=koi8-r')).toBe(source)
  },
)

test('one broken byte does not cost a UTF-8 document its alphabet', () => {
  const bytes = Buffer.concat([Buffer.from(RUSSIAN), Buffer.from([0xd0]), Buffer.from('...')])
  expect(decode(bytes)).toBe(`${RUSSIAN}\ufffd...`)
})

test('stray Western bytes in a UTF-8 document are read as such', () => {
  const bytes = Buffer.concat([Buffer.from('<a>Déjà vu à Noël</a><b>it'), Buffer.from([0x92]), Buffer.from('s</b>')])
  expect(decode(bytes)).toBe('<a>Déjà vu à Noël</a><b>it’s</b>')
})

test('ISO-2022-JP does not pass for ASCII', () => {
  expect(decode(Buffer.from('<a>\x1b$BF|K\\\x1b(B</a>'))).toBe('<a>日本</a>')
})

test('a fragment of UTF-16 inside a UTF-8 document does not change its charset', () => {
  const source = document(Buffer.from('Copied from an ID3 tag', 'utf16le').toString(), 'utf-8')
  expect(decode(Buffer.from(source))).toBe(source)
})
