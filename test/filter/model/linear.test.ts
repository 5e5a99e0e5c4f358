import { expect, test } from 'vitest'
import { parseModel } from '../../../src/filter/model/model.js'
import { train } from '../../../src/filter/model/train.js'
import { makeExamples } from './examples.js'

const model = parseModel(
  train(['english', 'russian', 'chinese'].flatMap((language) => makeExamples(150, { language }))).json,
)

test.each([
  ['markup', '<style>p{}</style><p>big dis<b>count</b></p><p>&#116;oday&nbsp;25</p><script>court()</script>'],
  ['spacing', '  big\tdiscount\r\ntoday\u00a025 '],
  ['invisible characters', 'big dis\u00adco\u200bunt today 25'],
  ['full-width and bold letters', 'big ｄｉｓｃｏｕｎｔ 𝐭𝐨𝐝𝐚𝐲 ２５'],
  ['another number', 'big discount today 70'],
])('a score is not changed by %s', (_, text) => {
  expect(model.score(text)).toBe(model.score('big discount today 25'))
})

test('a less-than sign does not hide the text after it', () => {
  expect(model.explain('a <b today discount')).toContain('discount')
})

test('other forms of a known word count', () => {
  expect(model.score('сегодня скидками город промокодов')).toBeGreaterThan(0.5)
  expect(model.score('сегодня министрами город губернаторов')).toBeLessThan(0.5)
})

test('an item with no text is not unwanted', () => {
  expect(model.score(' <img src="a.png"> ')).toBe(0)
  expect(model.explain('')).toEqual([])
})

test('only the start of a very long text is read', () => {
  const start = 'council today '.repeat(400)
  expect(model.score(start + 'discount '.repeat(500_000))).toBe(model.score(start))
})

test.each([
  ['The council met today.\nBig DISCOUNTS, and a <b>Coupon</b>!', ['Coupon', 'DISCOUNTS']],
  ['Сегодня суд: Скидки и промокоды', ['Скидки', 'промокоды']],
  ['今天政府优惠城市折扣', ['优惠', '折扣']],
])('the heaviest words of %j are given as written', (text, words) => {
  expect(model.explain(text).slice(0, 2).sort()).toEqual(words)
})

test('an explanation repeats no word, and has none that speaks for the text', () => {
  expect(model.explain('Discount council discount minister DISCOUNT')).toEqual(['Discount'])
})

test('a text in a script that the labels never had is not filtered for its looks', () => {
  const shouted = makeExamples(90).map(({ text, label }) => ({
    text: label ? `${text.toUpperCase()}!!!` : text,
    label,
  }))
  const english = parseModel(train(shouted).json)
  expect(english.score('WHAT AN ODD THING TO SAY!!!')).toBeGreaterThan(0.5)
  expect(english.score('ΣΕΙΣΜΟΣ ΣΤΗΝ ΚΡΗΤΗ ΤΟ ΠΡΩΙ!!!')).toBe(0.4)
})
