import { expect, test } from 'vitest'
import { describeEvaluation, evaluate } from '../../../src/filter/model/evaluation.js'

const scored = [
  ...[0.97, 0.92, 0.8, 0.3, 0.1].map((score) => ({ score, label: 1 })),
  ...[0.85, 0.2, 0.2, 0.1, 0].map((score) => ({ score, label: 0 })),
]

test('an evaluation counts each kind of mistake, at the threshold and at stricter ones', () => {
  expect(describeEvaluation(evaluate(scored, 0.8))).toBe(`At threshold 0.8: precision 0.750, recall 0.600, F1 0.667

Confusion matrix:
            Filtered  Passed
  Unwanted         3       2
  Wanted           1       4

What a stricter threshold (model_threshold) would cost:
  Threshold  Precision  Recall     F1  Wanted filtered  Unwanted passed
  0.8            0.750   0.600  0.667                1                2
  0.9            1.000   0.400  0.571                0                3
  0.95           1.000   0.200  0.333                0                4
  0.99               -   0.000  0.000                0                5`)
})

test('a model that filters nothing does not look precise', () => {
  expect(evaluate(scored, 1)).toMatchObject({ precision: 0, recall: 0, f1: 0 })
})
