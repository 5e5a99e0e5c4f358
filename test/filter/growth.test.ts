import fc from 'fast-check'
import { expect, test } from 'vitest'
import { textForModel } from '../../src/filter/judge.js'
import { readableText, tokenize } from '../../src/filter/model/tokens.js'
import { applyRules } from '../../src/filter/rules.js'
import { inputOf } from '../render/fixtures.js'
import { expectLinear, workOf } from '../support/work.js'

const itemOf = (text) => inputOf({ title: text, summary: text, authors: [text], categories: [text] }).item

function filter(item) {
  applyRules(item, [], ['any:sponsored', 'any:aaab', 'any:/(a+)+[yz]/'])
  tokenize(readableText(textForModel(item)))
}

test.each([
  ['combining marks', '\u0301\u0316'],
  ['marks between invisible characters', '\u0301\u200b\u0316\u00ad'],
  ['letters that become marks', '\uff9e\u0301'],
  ['marks outside the basic plane', '\u{1d165}\u{1d167}'],
])('rules and the model are linear for %s', (_, piece) =>
  expectLinear((n) => itemOf(`a${piece.repeat(n)}`), filter, 250),
)

test('rules and the model are linear for any piece of text, repeated', async () => {
  const parts = fc.constantFrom(...'a< &ß\n\u0301\u0316\u200b\ufe0f\ufdfa\u0f73', '<b>', '&#769;')
  await fc.assert(
    fc.asyncProperty(fc.array(parts, { minLength: 1, maxLength: 4 }), (piece) =>
      expectLinear((n) => itemOf(piece.join('').repeat(n)), filter, 300),
    ),
    { seed: 13, numRuns: Number(process.env.RUNS ?? 25), endOnFailure: true },
  )
})

test('a word after a flood of marks is still found', () => {
  const item = itemOf(`a${'\u0301\u0316'.repeat(3000)} sponsored`)
  expect(applyRules(item, [], ['sponsored']).kind).toBe('excluded')
})

test('a stored title takes no more work for being further past the limit', async () => {
  const work = (n) => workOf(() => filter(inputOf({ title: 'a '.repeat(n) }).item))
  await work(1)
  expect(await work(200_000)).toBeLessThan(1.1 * (await work(20_000)))
})

test('a regex of very many steps reads only the start of a text, and an ordinary one all of it', () => {
  const { item } = inputOf({ content: `early ${'a '.repeat(100_000)}late` })
  const matches = (rule) => applyRules(item, [rule], []).kind === 'passed'
  expect(['/early|z{1000}/', '/late|z{1000}/', '/late|z/'].map(matches)).toEqual([true, false, true])
})
