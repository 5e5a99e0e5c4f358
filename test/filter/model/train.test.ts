import fc from 'fast-check'
import { describe, expect, test } from 'vitest'
import { UsageError } from '../../../src/errors.js'
import { qualityAt } from '../../../src/filter/model/metrics.js'
import { parseModel } from '../../../src/filter/model/model.js'
import { MIN_LABELS_PER_CLASS, train } from '../../../src/filter/model/train.js'
import { makeExamples } from './examples.js'

const learn = (examples) => parseModel(train(examples).json)
const scored = (model, examples) => examples.map(({ text, label }) => ({ score: model.score(text), label }))
const measure = (model, examples) => qualityAt(scored(model, examples), model.threshold)
const isUnsure = ({ score }) => Math.abs(score - 0.5) < 0.15

test.each(['english', 'russian', 'chinese', 'thai'])('90 labels in %s sort texts that were not seen', (language) => {
  const model = learn(makeExamples(90, { language }))
  expect(measure(model, makeExamples(150, { language, seed: 2 })).f1).toBeGreaterThan(0.95)
})

test('the same labels give the same file', () => {
  expect(train(makeExamples(60)).json).toBe(train(makeExamples(60)).json)
})

test('a rare class is still caught', () => {
  const examples = makeExamples(600).filter(({ label }, index) => label === 0 || index < 60)
  expect(measure(learn(examples), makeExamples(150, { seed: 2 })).recall).toBeGreaterThan(0.85)
})

test('progress only moves forwards, and ends complete', () => {
  const shares = []
  train(makeExamples(30), { onProgress: (done, total) => shares.push(done / total) })
  expect(shares).toEqual(shares.toSorted((a, b) => a - b))
  expect([shares[0], shares.at(-1)]).toEqual([0, 1])
})

describe('the cross-validated figures', () => {
  test('foretell the quality on new texts', () => {
    const trained = train(makeExamples(900, { noise: 0.15 }))
    const actual = measure(parseModel(trained.json), makeExamples(1500, { noise: 0.15, seed: 2 }))
    expect(Math.abs(trained.precision - actual.precision)).toBeLessThan(0.06)
    expect(Math.abs(trained.recall - actual.recall)).toBeLessThan(0.06)
  })

  test('do not find a pattern in random labels, even when every text is repeated', () => {
    const examples = makeExamples(240, { noise: 0.5 })
    const trained = train([...examples, ...examples.map(({ text, label }) => ({ text: ` <p>${text}`, label }))])
    expect(trained).toMatchObject({ wanted: 160, unwanted: 80 })
    expect(trained.precision).toBeLessThan(0.45)
  })
})

describe('scores near the threshold', () => {
  const fresh = makeExamples(300, { seed: 2 })

  test('are rare when the labels are clear', () => {
    expect(scored(learn(makeExamples(240)), fresh).filter(isUnsure).length).toBeLessThan(10)
  })

  test('are the rule when the labels are random', () => {
    expect(scored(learn(makeExamples(240, { noise: 0.5 })), fresh).filter(isUnsure).length).toBeGreaterThan(240)
  })
})

describe('too few labels', () => {
  const ofClass = (label, count) =>
    makeExamples(60)
      .filter((example) => example.label === label)
      .slice(0, count)

  test('the stated minimum is enough', () => {
    const examples = [...ofClass(0, MIN_LABELS_PER_CLASS), ...ofClass(1, MIN_LABELS_PER_CLASS)]
    const model = learn(examples)
    expect(model.score(examples.at(-1).text)).toBeGreaterThan(model.score(examples[0].text))
  })

  test('are refused with the counts', () => {
    const attempt = () => train([...ofClass(0, 20), ...ofClass(1, 4), { text: ' <br> ', label: 1 }])
    expect(attempt).toThrow(UsageError)
    expect(attempt).toThrow('too few labels: 20 wanted (0) and 4 unwanted (1)')
  })

  test('one class is named as the fault', () => {
    expect(() => train(ofClass(0, 20))).toThrow('All the labels are of one class')
  })

  test('a relabelled text counts under its last label', () => {
    const examples = makeExamples(30)
    expect(train([...examples, { ...examples[0], label: 0 }])).toMatchObject({ wanted: 21, unwanted: 9 })
  })
})

test('any texts train a model that scores any text from 0 to 1', () => {
  const text = fc.string({ unit: 'binary', maxLength: 30 })
  const property = fc.property(fc.array(text, { minLength: 10, maxLength: 20 }), text, (texts, other) => {
    const model = learn(texts.map((value, index) => ({ text: `${index} ${value}`, label: index % 2 })))
    expect(model.score(other)).toBeGreaterThanOrEqual(0)
    expect(model.score(other)).toBeLessThanOrEqual(1)
    expect(model.explain(other).length).toBeLessThanOrEqual(5)
  })
  fc.assert(property, { seed: 1, numRuns: 40 })
})

test('texts that differ only in their digits give an unsure model', () => {
  const model = learn(Array.from({ length: 20 }, (_, index) => ({ text: `Story ${10 + index}`, label: index % 2 })))
  expect(model.score('Story 99')).toBeCloseTo(0.5, 1)
})
