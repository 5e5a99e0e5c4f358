import { type Quality, qualityAt, type Scored } from './metrics.js'

const STRICTER_THRESHOLDS = [0.6, 0.7, 0.8, 0.9, 0.95, 0.99]

type QualityAtThreshold = Quality & { threshold: number }
export type Evaluation = QualityAtThreshold & { stricter: QualityAtThreshold[] }

export function evaluate(scored: Scored[], threshold: number): Evaluation {
  const at = (value: number) => ({ ...qualityAt(scored, value), threshold: value })
  return { ...at(threshold), stricter: STRICTER_THRESHOLDS.filter((value) => value > threshold).map(at) }
}

export function describeQuality({ precision, recall, f1 }: Quality): string {
  return `precision ${precision.toFixed(3)}, recall ${recall.toFixed(3)}, F1 ${f1.toFixed(3)}`
}

export function describeEvaluation(evaluation: Evaluation): string {
  const { truePositives, falsePositives, falseNegatives, trueNegatives } = evaluation.confusion
  const matrix = table([
    ['', 'Filtered', 'Passed'],
    ['Unwanted', truePositives, falseNegatives],
    ['Wanted', falsePositives, trueNegatives],
  ])
  const costs = table([
    ['Threshold', 'Precision', 'Recall', 'F1', 'Wanted filtered', 'Unwanted passed'],
    ...[evaluation, ...evaluation.stricter].map(({ threshold, precision, recall, f1, confusion }) => [
      threshold,
      confusion.truePositives + confusion.falsePositives > 0 ? precision.toFixed(3) : '-',
      recall.toFixed(3),
      f1.toFixed(3),
      confusion.falsePositives,
      confusion.falseNegatives,
    ]),
  ])
  return [
    `At threshold ${evaluation.threshold}: ${describeQuality(evaluation)}`,
    `Confusion matrix:\n${matrix}`,
    `What a stricter threshold (model_threshold) would cost:\n${costs}`,
  ].join('\n\n')
}

function table(rows: (string | number)[][]): string {
  const aligned = (cell: string | number, column: number) => {
    const width = Math.max(...rows.map((row) => String(row[column]).length))
    return column === 0 ? String(cell).padEnd(width) : String(cell).padStart(width)
  }
  return rows.map((row) => `  ${row.map(aligned).join('  ')}`).join('\n')
}
