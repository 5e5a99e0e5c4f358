import { UsageError } from '../../errors.js'
import { type Calibration, calibrate } from './calibration.js'
import { countFeatures } from './features.js'
import { fit, type Hyperplane, marginOf, type Row } from './fit.js'
import { type LinearWeights, linearJson } from './linear.js'
import { countLabels, type Example, type Quality, qualityAt, type Scored } from './metrics.js'
import { seededShuffle } from './shuffle.js'
import { readableText, tokenize } from './tokens.js'
import { buildVocabulary, intoRow, type Vocabulary } from './vocabulary.js'

const FOLDS = 5
/** Distinct texts needed of each label: one for every fold. */
export const MIN_LABELS_PER_CLASS = FOLDS
/** Keeps a model file under 2.5 MB. */
const MAX_FEATURES = 150_000

/** A model file, the numbers of distinct texts that it learned from, and its cross-validated quality. */
export interface Trained extends Quality {
  json: string
  wanted: number
  unwanted: number
}

/** The same examples always give the same file. Throws a UsageError if they are too few. */
export function train(examples: Example[], onProgress?: (done: number, total: number) => void): Trained {
  const distinct = distinctExamples(examples)
  const counts = countLabels(distinct)
  requireEnough(counts)

  // Reading the texts takes about as long as all the fits.
  const fits = FOLDS + 1
  const report = (done: number) => onProgress?.(done, 2 * fits)
  const counted = distinct.map(({ text, label }, index) => {
    report((fits / 2) * (index / distinct.length))
    return { vector: countFeatures(tokenize(text)), label }
  })
  const vocabulary = buildVocabulary(counted.map(({ vector }) => vector))
  const rows = counted.map(({ vector, label }, index) => {
    report((fits / 2) * (1 + index / distinct.length))
    return intoRow(vector, label, vocabulary)
  })

  const folds = splitIntoFolds(rows)
  const heldOut = folds.map((fold, index) => {
    const plane = fit(allBut(folds, index), vocabulary.ids.length)
    report(fits + index + 1)
    return fold.map((row) => ({ score: marginOf(row, plane), label: row.label }))
  })
  const weights = finalWeights(vocabulary, fit(rows, vocabulary.ids.length), calibrate(heldOut.flat()))
  report(2 * fits)

  const quality = crossValidatedQuality(heldOut)
  const json = linearJson(weights, { ...counts, precision: quality.precision, recall: quality.recall })
  return { json, ...counts, ...quality }
}

/**
 * Removes repeated texts, keeping the last label. A text in both the training and test folds would inflate the figures.
 */
function distinctExamples(examples: Example[]): Example[] {
  const byText = new Map<string, Example>()
  for (const example of examples) {
    const text = readableText(example.text)
    if (text) byText.set(text.toLowerCase(), { text, label: example.label })
  }
  return [...byText.values()]
}

function requireEnough({ wanted, unwanted }: ReturnType<typeof countLabels>): void {
  if (Math.min(wanted, unwanted) >= MIN_LABELS_PER_CLASS) return
  const fault = (wanted === 0) !== (unwanted === 0) ? 'All the labels are of one class' : 'There are too few labels'
  throw new UsageError(
    `${fault}: ${wanted} wanted (0) and ${unwanted} unwanted (1). ` +
      `Training needs at least ${MIN_LABELS_PER_CLASS} different texts of each.`,
  )
}

/** Each fold gets its share of both labels. */
function splitIntoFolds(rows: Row[]): Row[][] {
  const dealt = seededShuffle()([...rows]).sort((a, b) => a.label - b.label)
  return Array.from({ length: FOLDS }, (_, fold) => dealt.filter((_, index) => index % FOLDS === fold))
}

function allBut<T>(folds: T[][], left: number): T[] {
  return folds.toSpliced(left, 1).flat()
}

/**
 * Each fold is scored at a cut-off chosen on the other folds. Choosing it on the same rows would inflate the figures.
 */
function crossValidatedQuality(heldOut: Scored[][]): Quality {
  const judged = heldOut.flatMap((fold, index) => {
    const { cut } = calibrate(allBut(heldOut, index))
    return fold.map(({ score, label }) => ({ score: score - cut, label }))
  })
  return qualityAt(judged, 0)
}

/** Folds the calibration into the weights, and keeps the features that move scores the most. */
function finalWeights(vocabulary: Vocabulary, plane: Hyperplane, { slope, cut }: Calibration): LinearWeights {
  const { ids, frequencies, rarities, unknownRarity } = vocabulary
  const effects = plane.weights.map((weight, column) => Math.abs(weight) * (frequencies[column] ?? 0))
  const floor = effects.toSorted().at(-MAX_FEATURES - 1) ?? -1
  const isKept = (_: number, column: number) => (effects[column] ?? 0) > floor
  return {
    ids: ids.filter(isKept),
    rarities: rarities.filter(isKept),
    weights: plane.weights.filter(isKept).map((weight) => slope * weight),
    bias: slope * (plane.bias - cut),
    unknownRarity,
  }
}
