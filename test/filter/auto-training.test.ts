import { expect, test } from 'vitest'
import { isPreciseEnough, trainAuto } from '../../src/filter/auto-training.js'
import { qualityAt } from '../../src/filter/model/metrics.js'
import { parseModel } from '../../src/filter/model/model.js'
import { train } from '../../src/filter/model/train.js'
import { makeExamples } from './model/examples.js'

const { signal } = new AbortController()

/** Clear texts, and a kind of text on which the labels are split. */
function withGreyZone(count, seed) {
  const grey = makeExamples(count / 2, { language: 'russian', seed, noise: 0.5 })
  return [...makeExamples(count, { seed }), ...grey.map(({ text }, index) => ({ text, label: index % 5 < 3 ? 1 : 0 }))]
}

test('a perfect score on a few labels does not activate a model', async () => {
  expect(await trainAuto(makeExamples(54), signal)).toMatchObject({ precision: 1, active: false })
})

test('precision that comes only from labelling mostly junk is not enough', () => {
  const confusion = { truePositives: 400, falsePositives: 20, falseNegatives: 0, trueNegatives: 0 }
  const dropsAll = { precision: 400 / 420, confusion }
  expect(isPreciseEnough(dropsAll)).toBe(false)
  expect(isPreciseEnough({ ...dropsAll, confusion: { ...confusion, trueNegatives: 400 } })).toBe(true)
})

test('a model that is too rash at the usual threshold starts at a stricter one, and is as precise on new texts', async () => {
  const examples = withGreyZone(180, 1)
  expect(isPreciseEnough(train(examples))).toBe(false)
  const { active, json } = await trainAuto(examples, signal)
  const model = parseModel(json)
  const unseen = withGreyZone(600, 2).map(({ text, label }) => ({ score: model.score(text), label }))
  expect(active).toBe(true)
  expect(model.threshold).toBeGreaterThan(0.5)
  expect(qualityAt(unseen, model.threshold).precision).toBeGreaterThan(0.85)
})
