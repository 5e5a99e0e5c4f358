import fc from 'fast-check'
import { expect, test } from 'vitest'
import { trainAuto } from '../../src/filter/auto-training.js'
import { qualityAt } from '../../src/filter/model/metrics.js'
import { parseModel } from '../../src/filter/model/model.js'
import { train } from '../../src/filter/model/train.js'
import { makeExamples } from './model/examples.js'

const { signal } = new AbortController()

/** Clear texts, and among them a kind of text on which the labels are split. */
function withGreyZone(count, seed) {
  const grey = makeExamples(count / 2, { language: 'russian', seed, noise: 0.5 })
  const clear = makeExamples(count, { seed })
  return grey.flatMap(({ text }, index) => [
    ...clear.slice(2 * index, 2 * index + 2),
    { text, label: +(index % 5 < 3) },
  ])
}

test('a perfect score on a few labels does not activate a model, and on more it does', async () => {
  expect(await trainAuto(makeExamples(75), signal)).toMatchObject({ precision: 1, active: false })
  expect(await trainAuto(makeExamples(99), signal)).toMatchObject({ precision: 1, active: true })
})

test('a model that is too rash at the usual cut gets a stricter one, at the same score, and keeps its promise', async () => {
  const examples = withGreyZone(600, 1)
  expect(train(examples).precision).toBeLessThan(0.9)
  const { active, json } = await trainAuto(examples, signal)
  const model = parseModel(json)
  const unseen = withGreyZone(600, 2).map(({ text, label }) => ({ score: model.score(text), label }))
  const { precision, recall } = qualityAt(unseen, 0.5)
  expect([active, model.threshold]).toEqual([true, 0.5])
  expect(precision).toBeGreaterThan(0.9)
  expect(recall).toBeGreaterThan(0.4)
})

test('labels with no pattern do not activate a model when several feeds carry each story', async () => {
  const story = fc.noBias(fc.stringMatching(/^([a-z]{6} ){8}$/))
  const examples = fc
    .sample(story, { seed: 1, numRuns: 80 })
    .flatMap((text, index) =>
      ['Post', 'Times', 'Herald', 'Mail'].map((source) => ({ text: text + source, label: +(index % 4 === 0) })),
    )
  expect(train(examples).precision).toBeGreaterThan(0.95)
  expect(await trainAuto(examples, signal)).toMatchObject({ active: false })
})
