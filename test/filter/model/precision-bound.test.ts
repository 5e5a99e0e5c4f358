import fc from 'fast-check'
import { expect, test } from 'vitest'
import { chooseThreshold, showsPrecision } from '../../../src/filter/model/precision-bound.js'

/** Each group is a score, and how many unwanted and wanted texts have it. */
const scores = (...groups) =>
  groups.flatMap(([score, unwanted, wanted]) => [
    ...Array(unwanted).fill({ score, label: 1 }),
    ...Array(wanted).fill({ score, label: 0 }),
  ])

// The fewest trials at which scipy.stats.beta.ppf(0.05, trials - mistakes, mistakes + 1) reaches 0.9.
test.each([
  [0, 29],
  [1, 46],
  [2, 61],
  [10, 167],
  [1000, 10_509],
])('with %i mistakes, it takes %i filtered texts to show a precision of 0.9', (mistakes, filtered) => {
  expect([filtered - 1, filtered].map((each) => showsPrecision(0.9, each, mistakes))).toEqual([false, true])
})

test('the same measured precision is enough on many labels, and not on few', () => {
  const choose = (times) => chooseThreshold(scores([0.99, 47 * times, 3 * times], [0.1, 0, 150 * times]))
  expect(choose(1)).toMatchObject({ precision: 0.94, preciseEnough: false })
  expect(choose(5)).toMatchObject({ precision: 0.94, preciseEnough: true })
})

test('the mildest threshold that passes is taken', () => {
  const heldOut = scores([0.99, 100, 0], [0.85, 50, 2], [0.75, 20, 20], [0.1, 0, 500])
  expect(chooseThreshold(heldOut)).toMatchObject({ threshold: 0.8, preciseEnough: true, recall: 150 / 170 })
})

test('a threshold gets no second chance after a stricter one has failed', () => {
  const heldOut = scores([0.99, 50, 5], [0.65, 90, 0], [0.1, 0, 500])
  expect(chooseThreshold(heldOut)).toMatchObject({ threshold: 0.98, preciseEnough: false })
})

test('a threshold that filters too little to judge does not block the milder ones', () => {
  const heldOut = scores([0.99, 5, 1], [0.65, 90, 0], [0.1, 0, 500])
  expect(chooseThreshold(heldOut)).toMatchObject({ threshold: 0.5, preciseEnough: true })
})

test('precision that comes only from labelling mostly junk is not enough', () => {
  const choose = (passed) => chooseThreshold(scores([0.99, 400, 15], [0.1, 0, passed]))
  expect([85, 900].map((passed) => choose(passed).preciseEnough)).toEqual([false, true])
})

test('a filter without a mistake passes on the fewest labels that are asked for', () => {
  const passes = (unwanted, wanted) => chooseThreshold(scores([0.99, unwanted, 0], [0.1, 0, wanted])).preciseEnough
  expect([passes(30, 65), passes(1000, 65), passes(29, 65), passes(30, 64)]).toEqual([true, true, false, false])
})

test('a filter that is 89% precise at every threshold passes in at most 5% of draws', () => {
  const draws = fc.sample(fc.noBias(fc.array(fc.nat(99), { minLength: 400, maxLength: 400 })), {
    seed: 1,
    numRuns: 300,
  })
  const passed = draws.filter((draw) => {
    const filtered = draw.map((chance, index) => ({ score: 1 - 0.5 * (index / 400) ** 3, label: chance < 89 ? 1 : 0 }))
    return chooseThreshold([...filtered, ...scores([0.1, 0, 900])]).preciseEnough
  })
  expect(passed.length).toBeLessThanOrEqual(15)
})
