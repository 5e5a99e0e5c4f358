import { UsageError } from '../../errors.js'
import { type Calibration, calibrate, sigmoid } from './calibration.js'
import { countFeatures } from './features.js'
import { fit, type Hyperplane, marginOf, type Row } from './fit.js'
import { type LinearWeights, linearJson, TRAINED_THRESHOLD } from './linear.js'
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
  /** Each text's score from a model that was neither fitted nor calibrated on it. */
  heldOut: Scored[]
}

export interface TrainingOptions {
  /** The examples are in the order of time. */
  chronological?: boolean
  onProgress?: (done: number, total: number) => void
}

/** The same examples always give the same file. Throws a UsageError if they are too few. */
export function train(examples: Example[], { chronological, onProgress }: TrainingOptions = {}): Trained {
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

  const folds = chronological ? consecutiveFolds(rows) : shuffledFolds(rows)
  const margins = folds.map((fold, index) => {
    const plane = fit(allBut(folds, index), vocabulary.ids.length)
    report(fits + index + 1)
    return fold.map((row) => ({ score: marginOf(row, plane), label: row.label }))
  })
  const weights = finalWeights(vocabulary, fit(rows, vocabulary.ids.length), calibrate(margins.flat()))
  report(2 * fits)

  const heldOut = heldOutScores(margins)
  const quality = qualityAt(heldOut, TRAINED_THRESHOLD)
  const json = linearJson(weights, { ...counts, precision: quality.precision, recall: quality.recall })
  return { json, ...counts, ...quality, heldOut }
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
function shuffledFolds(rows: Row[]): Row[][] {
  const dealt = seededShuffle()([...rows]).sort((a, b) => a.label - b.label)
  return Array.from({ length: FOLDS }, (_, fold) => dealt.filter((_, index) => index % FOLDS === fold))
}

/**
 * Each fold is one stretch of time in both labels. Versions of one story arrive together, and a model tested on a story
 * that it was trained on would look better than it is on the next one.
 */
function consecutiveFolds(rows: Row[]): Row[][] {
  const classes = [0, 1].map((label) => rows.filter((row) => row.label === label))
  return Array.from({ length: FOLDS }, (_, fold) =>
    classes.flatMap((all) => all.filter((_, index) => Math.floor((index * FOLDS) / all.length) === fold)),
  )
}

function allBut<T>(folds: T[][], left: number): T[] {
  return folds.toSpliced(left, 1).flat()
}

/**
 * Each fold is scored at a cut-off chosen on the other folds. Choosing it on the same rows would inflate the figures.
 */
function heldOutScores(margins: Scored[][]): Scored[] {
  return margins.flatMap((fold, index) => {
    const { slope, cut } = calibrate(allBut(margins, index))
    return fold.map(({ score, label }) => ({ score: sigmoid(slope * (score - cut)), label }))
  })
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
