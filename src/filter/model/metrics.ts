/** 1 is unwanted. */
export type Label = 0 | 1

export interface Example {
  text: string
  label: Label
}

/** A label, and the number that a model gave its text: the higher, the more unwanted. */
export interface Scored {
  score: number
  label: Label
}

/** Positive means unwanted. */
export interface Confusion {
  truePositives: number
  falsePositives: number
  falseNegatives: number
  trueNegatives: number
}

export interface Quality {
  precision: number
  recall: number
  f1: number
  confusion: Confusion
}

/** A ratio with nothing to count is 0, so a model that filters nothing never looks precise. */
export function qualityAt(scored: Scored[], threshold: number): Quality {
  const confusion = { truePositives: 0, falsePositives: 0, falseNegatives: 0, trueNegatives: 0 }
  for (const { score, label } of scored) {
    if (score >= threshold) confusion[label ? 'truePositives' : 'falsePositives']++
    else confusion[label ? 'falseNegatives' : 'trueNegatives']++
  }
  const { truePositives, falsePositives, falseNegatives } = confusion
  const share = (errors: number) => (truePositives === 0 ? 0 : truePositives / (truePositives + errors))
  return {
    precision: share(falsePositives),
    recall: share(falseNegatives),
    f1: share((falsePositives + falseNegatives) / 2),
    confusion,
  }
}

export function countLabels(rows: { label: Label }[]): { wanted: number; unwanted: number } {
  const unwanted = rows.filter(({ label }) => label === 1).length
  return { wanted: rows.length - unwanted, unwanted }
}
