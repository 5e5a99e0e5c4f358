import { countLabels, type Scored } from './metrics.js'

/** A margin of `cut` is the threshold, and each unit beyond it adds `slope` to the log-odds of being unwanted. */
export interface Calibration {
  slope: number
  cut: number
}

/**
 * Random labels give a slope near or below zero. This minimum keeps the scores' order, and leaves them all near 0.5.
 */
const MIN_SLOPE = 0.1
const MAX_NEWTON_STEPS = 50
const DAMPING = 1e-3

export function sigmoid(logOdds: number): number {
  return 1 / (1 + Math.exp(-logOdds))
}

/**
 * Takes the margins of held-out rows, and picks the cut with the best F1 as expected from a fitted probability curve.
 * The F1 of the labels themselves is jagged when they are few, and its peak is mostly luck.
 */
export function calibrate(margins: Scored[]): Calibration {
  const { slope, intercept } = fitLogistic(margins)
  const descending = margins.map(({ score }) => score).sort((a, b) => b - a)
  const chances = descending.map((margin) => sigmoid(Math.max(0, slope) * margin + intercept))
  const unwanted = chances.reduce((sum, chance) => sum + chance, 0)
  let best = { f1: -1, cut: 0 }
  let caught = 0
  descending.forEach((margin, rank) => {
    caught += chances[rank] ?? 0
    const f1 = (2 * caught) / (rank + 1 + unwanted)
    if (f1 > best.f1) best = { f1, cut: (margin + (descending[rank + 1] ?? margin)) / 2 }
  })
  return { slope: Math.max(MIN_SLOPE, slope), cut: best.cut }
}

/** Platt scaling by Newton's method. The targets stop short of 0 and 1, so a few labels cannot yield certainty. */
function fitLogistic(margins: Scored[]): { slope: number; intercept: number } {
  const { wanted, unwanted } = countLabels(margins)
  const targets = [1 / (wanted + 2), (unwanted + 1) / (unwanted + 2)] as const
  let slope = 0
  let intercept = 0
  for (let step = 0; step < MAX_NEWTON_STEPS; step++) {
    const gradient = { slope: 0, intercept: 0 }
    const curvature = { slope: DAMPING, intercept: DAMPING, both: 0 }
    for (const { score, label } of margins) {
      const chance = sigmoid(slope * score + intercept)
      const variance = chance * (1 - chance)
      gradient.slope += (chance - targets[label]) * score
      gradient.intercept += chance - targets[label]
      curvature.slope += variance * score * score
      curvature.intercept += variance
      curvature.both += variance * score
    }
    if (Math.hypot(gradient.slope, gradient.intercept) < 1e-6) break
    const determinant = curvature.slope * curvature.intercept - curvature.both ** 2
    slope -= (curvature.intercept * gradient.slope - curvature.both * gradient.intercept) / determinant
    intercept -= (curvature.slope * gradient.intercept - curvature.both * gradient.slope) / determinant
  }
  return { slope, intercept }
}
