import { countLabels, type Label } from './metrics.js'
import { seededShuffle } from './shuffle.js'

/** A text as a sparse vector. */
export interface Row {
  columns: Uint32Array
  values: Float32Array
  label: Label
}

export interface Hyperplane {
  weights: Float32Array
  bias: number
}

/** The SVM's C, for rows scaled to a mean squared length of 1. */
const ERROR_COST = 1
/** The squared value of the constant feature that carries the bias. */
const BIAS_FREEDOM = 0.3
/** How much more freely a weight may grow when naive Bayes finds its feature telling. */
const BAYES_FREEDOM = 0.6
/** The spread of the naive Bayes vote, as a share of the SVM's. */
const BAYES_VOTE = 0.5
const TOLERANCE = 0.1
const MAX_PASSES = 30

/** A class-balanced linear SVM, guided by and blended with naive Bayes. Both are linear, so the result is one plane. */
export function fit(rows: Row[], width: number): Hyperplane {
  const ratios = logCountRatios(rows, width)
  const freedoms = ratios.map((ratio) => 1 + BAYES_FREEDOM * ratio * ratio)
  const svm = fitSvm(rows, freedoms)
  const bayes = spread(rows, { weights: ratios, bias: 0 })
  const vote = bayes.deviation > 1e-6 ? (BAYES_VOTE * spread(rows, svm).deviation) / bayes.deviation : 0
  return {
    weights: svm.weights.map((weight, column) => weight + vote * (ratios[column] ?? 0)),
    bias: svm.bias - vote * bayes.mean,
  }
}

export function marginOf({ columns, values }: Row, { weights, bias }: Hyperplane): number {
  let sum = bias
  for (let index = 0; index < columns.length; index++) sum += (weights[columns[index] ?? 0] ?? 0) * (values[index] ?? 0)
  return sum
}

/** How much more common each feature is among unwanted rows. The classes are scaled alike, so an unseen one gets 0. */
function logCountRatios(rows: Row[], width: number): Float32Array {
  const counts = [new Float32Array(width), new Float32Array(width)] as const
  const totals: [number, number] = [0, 0]
  for (const { columns, label } of rows) {
    const ofClass = counts[label]
    for (let index = 0; index < columns.length; index++) {
      const column = columns[index] ?? 0
      ofClass[column] = (ofClass[column] ?? 0) + 1
    }
    totals[label] += columns.length
  }
  const mean = (totals[0] + totals[1]) / 2
  const smoothed = (label: Label, column: number) => 1 + ((counts[label][column] ?? 0) * mean) / totals[label]
  return counts[1].map((_, column) => Math.log(smoothed(1, column) / smoothed(0, column)))
}

/** Dual coordinate descent on the squared hinge loss. A weight's penalty is divided by its freedom. */
function fitSvm(rows: Row[], freedoms: Float32Array): Hyperplane {
  const { wanted, unwanted } = countLabels(rows)
  const duals = rows.map((row) => ({
    row,
    sign: row.label ? 1 : -1,
    slack: (row.label ? unwanted : wanted) / (ERROR_COST * rows.length),
    length: squaredLength(row, freedoms),
    alpha: 0,
  }))
  const meanLength = duals.reduce((sum, { length }) => sum + length, 0) / rows.length
  const plane = { weights: new Float32Array(freedoms.length), bias: 0 }
  const shuffle = seededShuffle()
  for (let pass = 0; pass < MAX_PASSES; pass++) {
    let steepest = 0
    for (const dual of shuffle(duals)) {
      const gradient = dual.sign * marginOf(dual.row, plane) - 1 + dual.slack * dual.alpha
      const change = Math.max(-dual.alpha, -gradient / (dual.length / meanLength + BIAS_FREEDOM + dual.slack))
      if (change === 0) continue
      steepest = Math.max(steepest, Math.abs(gradient))
      dual.alpha += change
      plane.bias += dual.sign * change * BIAS_FREEDOM
      addRow(plane.weights, dual.row, freedoms, (dual.sign * change) / meanLength)
    }
    if (steepest < TOLERANCE) break
  }
  return plane
}

function squaredLength({ columns, values }: Row, freedoms: Float32Array): number {
  let sum = 0
  for (let index = 0; index < columns.length; index++) {
    const value = values[index] ?? 0
    sum += value * value * (freedoms[columns[index] ?? 0] ?? 0)
  }
  return sum
}

function addRow(weights: Float32Array, { columns, values }: Row, freedoms: Float32Array, factor: number): void {
  for (let index = 0; index < columns.length; index++) {
    const column = columns[index] ?? 0
    weights[column] = (weights[column] ?? 0) + factor * (values[index] ?? 0) * (freedoms[column] ?? 0)
  }
}

function spread(rows: Row[], plane: Hyperplane): { mean: number; deviation: number } {
  const margins = rows.map((row) => marginOf(row, plane))
  const mean = margins.reduce((sum, margin) => sum + margin, 0) / rows.length
  const variance = margins.reduce((sum, margin) => sum + (margin - mean) ** 2, 0) / rows.length
  return { mean, deviation: Math.sqrt(variance) }
}
